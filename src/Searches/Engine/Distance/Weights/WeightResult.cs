using System.Numerics;

namespace FieldGen.Distance;

/// <summary>What is proven about the weights of a code.</summary>
/// <typeparam name="T">The field.</typeparam>
public sealed class WeightResult<T>
    where T : unmanaged, IFiniteField<T>
{
    internal WeightResult(BigInteger[]? counts, DistanceResult<T>? distance) =>
        (Counts, Distance) = (counts?.AsReadOnly(), distance);

    /// <summary>The numbers of words of weight 0 to n, or null if the count was not finished.</summary>
    public IReadOnlyList<BigInteger>? Counts { get; }

    /// <summary>The minimum distance or its bounds; null for the zero code.</summary>
    public DistanceResult<T>? Distance { get; }
}
