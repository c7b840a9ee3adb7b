using System.Collections.Immutable;
using FieldGen.Codes;

namespace FieldGen.Distance;

/// <summary>What is proven about the minimum distance of a code.</summary>
/// <typeparam name="T">The field.</typeparam>
public sealed class DistanceResult<T>
    where T : unmanaged, IFiniteField<T>
{
    private readonly int singletonBound;

    internal DistanceResult(LinearCode<T> code, int lower, ReadOnlySpan<T> witness)
    {
        Witness = [.. witness];
        Upper = Words.Weight(witness);
        Lower = Math.Min(lower, Upper);
        singletonBound = code.SingletonBound;
    }

    /// <summary>No non-zero codeword is lighter than this.</summary>
    public int Lower { get; }

    /// <summary>The weight of <see cref="Witness"/>.</summary>
    public int Upper { get; }

    /// <summary>The lightest non-zero codeword found.</summary>
    public ImmutableArray<T> Witness { get; }

    /// <summary>The minimum distance, or null unless the bounds meet.</summary>
    public int? Exact => Lower == Upper ? Lower : null;

    /// <summary>Whether the code is proven to meet the Singleton bound.</summary>
    public bool IsMds => Exact == singletonBound;

    /// <summary>Whether the code is proven to fall one short of the Singleton bound.</summary>
    public bool IsAlmostMds => Exact == singletonBound - 1;
}
