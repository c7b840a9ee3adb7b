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
    private const int Side = 64, PilotLefts = 8;

    // Drawing this many times as many members as there are classes leaves a given class unseen with odds of e⁻¹².
    private const double Coverage = 12;

    private readonly SymmetryFamily<T>[] families;
    private readonly long seed;
    private readonly int target;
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
        if ((number < PilotBlocks ? (int)number : schedule!.Choose(number - PilotBlocks, random)) is not int chosen)
            return null;
        SymmetryFamily<T> family = families[chosen];
        int count = (int)Math.Clamp(Math.Ceiling(Coverage * family.Classes), 8, Side * (number < PilotBlocks ? PilotLefts : Side));
        var walk = new CommutantWalk<T>(family.Commutant, random);
        Matrix<T>[] rights = walk.Take(Math.Min(count, Side)), lefts = walk.Take((count + Side - 1) / Side), closings = [];
        if (family.Pairing is { } pairing)
        {
            rights = Array.ConvertAll(rights, right => right * pairing.Middle * pairing.Partner(right));
            closings = Array.ConvertAll(lefts, pairing.Partner);
        }

        LinearCode<T> Build(int index)
        {
            (int left, int right) = Math.DivRem(index, rights.Length);
            Matrix<T> product = lefts[left] * rights[right];
            return Systematic.Build(closings is [] ? product : product * closings[left]);
        }

        var recipe = new Recipe(Recipe.CurrentVersion, "systematic") { Source = "symmetric", Family = family.Name, Target = target };
        return new(lefts, rights, Build, recipe) { Closings = closings is [] ? null : closings, Family = family };
    }

    public override void Outline(Fingerprint print)
    {
        foreach (SymmetryFamily<T> family in families)
            print.Add(family.Name).Add(family.Order);
        for (long block = 0; schedule is not null && block < 1L << 40; block += 1 + (block / 64))
            print.Add(schedule.Choose(block, new SeededRandom(seed, block)) ?? -1);
    }

    public override void Learn(IReadOnlyList<Tally> pilot) => schedule = new([.. families.Select((family, i) =>
    {
        var prospect = Prospect.Of(T.Order, family.Size, target, family.Order, pilot[i]);

        // Among several, the family without a group is never left, so that no estimate can end the search.
        double left = families.Length > 1 && family.Name == "plain"
            ? double.PositiveInfinity
            : Math.Ceiling(((Coverage * family.Classes) - (Side * PilotLefts)) / BlockSize);
        return (prospect, left);
    })]);
}
