using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Unitary.Symmetry;

namespace FieldGen.Search.Forms;

/// <summary>
/// Systematic codes from symmetry families. A pilot gives each family one short block; the blocks after it go to the
/// families by their prospects, until each is spent.
/// </summary>
internal sealed class SymmetricForm<T> : SearchForm<T>
    where T : unmanaged, IQuadraticField<T>
{
    private const int Side = 64, FewestDraws = 8, MostPilotDraws = 8 * Side;

    // Estimated nanoseconds for a block. Dear candidates come in short blocks, so that no family holds a thread for long.
    private const double PilotCost = 1 << 23, BlockCost = 1 << 26;

    // Drawing this many times as many members as there are classes leaves a given class unseen with odds of e⁻¹².
    private const double Coverage = 12;

    private readonly SymmetryFamily<T>[] families;
    private readonly long seed;
    private readonly int target;
    private int[] draws = [];
    private EffortSchedule? schedule;

    public SymmetricForm(IReadOnlyList<SymmetryFamily<T>> offered, long seed, int target)
    {
        (this.seed, this.target) = (seed, target);
        families = [.. offered.Where(family => offered.Count == 1 || family.Size + 1 - family.Commutant.ForcedZeros >= target)
            .OrderByDescending(family => Math.Min(family.Order, 2 * family.Size))];
    }

    public override int BlockSize => Side * Side;

    public override int PilotBlocks => families.Length;

    public override CandidateBlock<T>? Block(long number)
    {
        var random = new SeededRandom(seed, number);
        if (number < PilotBlocks)
            return Draw(families[number], PilotDraws(families[number]), random);
        if (schedule!.Choose(number - PilotBlocks, random) is not int chosen)
            return null;
        return Draw(families[chosen], draws[chosen], random);
    }

    public override void Learn(IReadOnlyList<Tally> pilot)
    {
        Prospect[] prospects = [.. families.Select((family, i) => Expect(family, pilot[i]))];
        draws = [.. families.Select((family, i) => Draws(family, prospects[i], BlockCost, BlockSize))];
        schedule = new([.. families.Select((family, i) =>
            (prospects[i].Rank, prospects[i].RoundedCost * draws[i], Math.Ceiling(DrawsLeft(family) / draws[i])))]);
    }

    public override void Outline(Fingerprint print)
    {
        foreach (SymmetryFamily<T> family in families)
            print.Add(family.Name).Add(family.Order).Add(PilotDraws(family));
        foreach (int count in draws)
            print.Add(count);
        for (long block = 0; schedule is not null && block < 1L << 40; block += 1 + (block / 64))
            print.Add(schedule.Choose(block, new SeededRandom(seed, block)) ?? -1);
    }

    private static int Draws(SymmetryFamily<T> family, Prospect prospect, double cost, int most) =>
        (int)Math.Clamp(Math.Min(Math.Ceiling(Coverage * family.Classes), cost / prospect.RoundedCost), FewestDraws, most);

    private int PilotDraws(SymmetryFamily<T> family) => Draws(family, Expect(family, null), PilotCost, MostPilotDraws);

    // Among several, the family without a group is never left, so that no estimate can end the search.
    private double DrawsLeft(SymmetryFamily<T> family) => families.Length > 1 && family.Name == "plain"
        ? double.PositiveInfinity
        : (Coverage * family.Classes) - PilotDraws(family);

    private Prospect Expect(SymmetryFamily<T> family, Tally? pilot) =>
        Prospect.Of(T.Order, family.Size, target, family.Order, pilot);

    private CandidateBlock<T> Draw(SymmetryFamily<T> family, int count, SeededRandom random)
    {
        var walk = new CommutantWalk<T>(family.Commutant, random);
        Matrix<T>[] rights = walk.Take(Math.Min(count, Side)), lefts = walk.Take((count + Side - 1) / Side);
        Matrix<T>[]? closings = null;
        if (family.Pairing is { } pairing)
        {
            rights = Array.ConvertAll(rights, right => right * pairing.Middle * pairing.Partner(right));
            closings = Array.ConvertAll(lefts, pairing.Partner);
        }

        LinearCode<T> Build(int index)
        {
            (int left, int right) = Math.DivRem(index, rights.Length);
            Matrix<T> product = lefts[left] * rights[right];
            return Systematic.Build(closings is null ? product : product * closings[left]);
        }

        var recipe = new Recipe(Recipe.CurrentVersion, "systematic")
        {
            Source = "symmetric",
            Family = family.Name,
            Target = target,
        };
        return new(lefts, rights, Build, recipe) { Closings = closings, Family = family };
    }
}
