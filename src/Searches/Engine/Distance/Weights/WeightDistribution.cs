using System.Collections.Immutable;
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

        // A distance is mostly far cheaper than a count, and settles an MDS code. At high rates it can be far dearer.
        TimeSpan share = TimeSpan.FromSeconds(Math.Clamp(plan.Seconds(options.Threads) / 2, 0.25, 1e9));
        DistanceResult<T>? distance = MinimumDistance.Of(plan.Code, options with { TimeLimit = share }, limit.Token);
        var run = new CountRun(options, limit.Token) { Lower = distance?.Lower ?? 0, Upper = distance?.Upper ?? 0 };
        if (plan.Count(run, distance is { IsMds: true }) is not { } counts)
            return new(null, distance);
        if (distance is { Exact: null })
            distance = Witnessed(plan.Code, Array.FindIndex(counts, 1, count => !count.IsZero), distance, options, limit.Token);
        return new([.. counts], distance);
    }

    /// <summary>The counts have given the distance; what remains is to find a word of that weight.</summary>
    private static DistanceResult<T> Witnessed<T>(
        LinearCode<T> code, int distance, DistanceResult<T> known, DistanceOptions options, CancellationToken cancellation)
        where T : unmanaged, IFiniteField<T>
    {
        List<InformationSet<T>> sets = InformationSet<T>.Cover(code, cancellation);
        var search = new DistanceProof<T>(sets, 1, Divisibility.Of(code), code.Length + 1, options) { Floor = distance };
        search.Adopt(known.Witness.AsSpan());
        search.Run(cancellation);
        return new(code, distance, search.Witness);
    }
}

/// <summary>What is proven about the weights of a code.</summary>
/// <typeparam name="T">The field.</typeparam>
public sealed class WeightResult<T>
    where T : unmanaged, IFiniteField<T>
{
    internal WeightResult(ImmutableArray<BigInteger>? counts, DistanceResult<T>? distance) =>
        (Counts, Distance) = (counts, distance);

    /// <summary>The numbers of words of weight 0 to n, or null if the count was not finished.</summary>
    public IReadOnlyList<BigInteger>? Counts { get; }

    /// <summary>The minimum distance or its bounds; null for the zero code.</summary>
    public DistanceResult<T>? Distance { get; }
}
