using FieldGen.Codes;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Planning;

namespace FieldGen.Distance;

/// <summary>Names how each step is cut into chunks, so that stored chunks count only where they mean the same.</summary>
internal sealed class ProofNumbering<T>(IReadOnlyList<InformationSet<T>> sets, ProofSchedule<T> schedule, int floor)
    where T : unmanaged, IFiniteField<T>
{
    /// <summary>Raise this when a chunk changes unseen by the fingerprint, or a scanner is found at fault.</summary>
    private const int Version = 1;

    private const int SampledSupports = 256;

    private readonly Fingerprint print = sets.Aggregate(new Fingerprint().Add(floor), (sum, set) => sum.Add(set.Basis));
    private readonly List<string> names = [];

    /// <summary>A step's verdict relies on those before it, so its name covers them too.</summary>
    public string Of(int step)
    {
        while (names.Count <= step)
        {
            Add(schedule.Steps[names.Count]);
            names.Add($"{Version}-{print}");
        }
        return names[step];
    }

    private void Add(ProofStep step)
    {
        long supports = schedule.Supports(step), chunkSize = schedule.ChunkSize(step);
        print.Add(step.Set).Add(step.Size).Add(step.Bound).Add(supports).Add(chunkSize);
        if (step.UsesParityChecks)
            return;

        // The first supports of the second chunk show the order of the walk, and what a symmetry leaves out.
        InformationSet<T> set = sets[step.Set];
        var walk = new SupportWalk(set.Basis.Rows, step.Size, set.Symmetry);
        long first = chunkSize < supports ? chunkSize : 0;
        walk.Start(first, Math.Min(supports - first, SampledSupports));
        print.Add(set.Symmetry?.Order ?? 1);
        while (walk.MoveNext())
        {
            foreach (int row in walk.Current)
                print.Add(row);
        }
    }
}
