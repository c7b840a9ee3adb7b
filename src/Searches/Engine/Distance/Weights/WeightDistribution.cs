using System.Numerics;
using FieldGen.Codes;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Weights;

namespace FieldGen.Distance;

/// <summary>The exact number of words of each weight in any linear code.</summary>
public static class WeightDistribution
{
    /// <summary>Counts the words and proves the distance. If time runs out or the work is cancelled, it gives bounds.</summary>
    /// <exception cref="InputException">The code is longer than <see cref="MinimumDistance.MaxLength"/>.</exception>
    public static WeightResult<T> Of<T>(
        LinearCode<T> code, DistanceOptions? options = null, CancellationToken cancellation = default)
        where T : unmanaged, IFiniteField<T> => Of(new WeightPlan<T>(code), options ?? new(), cancellation);

    internal static WeightResult<T> Of<T>(WeightPlan<T> plan, DistanceOptions options, CancellationToken cancellation)
        where T : unmanaged, IFiniteField<T>
    {
        using CancellationTokenSource limit = Workers.Limited(options.TimeLimit, cancellation);

        // A distance is mostly far cheaper than a count, and settles an MDS code. At extreme rates it can be far dearer.
        double seconds = plan.Seconds(options.Threads);
        TimeSpan share = TimeSpan.FromSeconds(plan.ListsLongWords && seconds < 0.5 ? 0 : Math.Clamp(seconds / 2, 0.25, 1e9));
        DistanceResult<T>? distance = MinimumDistance.Of(plan.Code, options with { TimeLimit = share }, limit.Token);
        var run = new CountRun(options, limit.Token) { Lower = distance?.Lower ?? 0, Upper = distance?.Upper ?? 0 };
        BigInteger[]? counts = plan.Count(run, distance is { IsMds: true });
        if (counts is null || distance is not { Exact: null })
            return new(counts, distance);

        int least = Array.FindIndex(counts, 1, count => !count.IsZero);
        ReadOnlySpan<T> known = distance.Witness.AsSpan();
        return new(counts, new(plan.Code, least, distance.Upper == least ? known
            : plan.ListsLongWords ? Witnesses.ByShortening(plan.Code, least, known, options, limit.Token)
            : Witnesses.BySearch(plan.Code, least, known, options, limit.Token)));
    }
}
