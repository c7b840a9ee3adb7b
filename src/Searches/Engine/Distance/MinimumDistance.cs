using FieldGen.Codes;
using FieldGen.Distance.Machinery;

namespace FieldGen.Distance;

/// <summary>The exact minimum distance of any linear code.</summary>
public static class MinimumDistance
{
    /// <summary>The longest code whose distance is attempted.</summary>
    public static int MaxLength => 4096;

    /// <summary>Proves the minimum distance, or gives bounds if time runs out or the work is cancelled.</summary>
    /// <returns>Null for the zero code, which has no distance.</returns>
    /// <exception cref="InputException">The code is longer than <see cref="MaxLength"/>.</exception>
    public static DistanceResult<T>? Of<T>(
        LinearCode<T> code, DistanceOptions? options = null, CancellationToken cancellation = default)
        where T : unmanaged, IFiniteField<T>
    {
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        if (code.Dimension == 0)
            return null;
        using CancellationTokenSource limit = Workers.Limited(options.TimeLimit, cancellation);
        var proof = DistanceProof<T>.For(code, options, limit.Token);
        proof.Run(limit.Token);
        return new(code, proof.LowerBoundAfter(proof.StepsDone), proof.Witness);
    }
}
