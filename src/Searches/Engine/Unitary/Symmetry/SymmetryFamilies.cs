using System.Collections.Concurrent;
using FieldGen.Codes;

namespace FieldGen.Unitary.Symmetry;

/// <summary>
/// The built-in families. A name such as 2xc7+1-m2 reads: two blocks of the cyclic group of order 7, and a fixed point, with
/// the multiplier 2. See docs/searching.md for the other parts.
/// </summary>
public static class SymmetryFamilies
{
    private const int MostBlocks = 4, LeastBlock = 3;

    /// <summary>The distinct families for codes of a length.</summary>
    /// <exception cref="InputException">The length is not positive and even.</exception>
    public static IReadOnlyList<SymmetryFamily<T>> For<T>(int length)
        where T : unmanaged, IQuadraticField<T> => length > 0 && length % 2 == 0
            ? Known<T>.BySize.GetOrAdd(length / 2, size => [.. All<T>(size)])
            : throw new InputException($"A self-dual code has a positive, even length, not {length}.");

    /// <summary>The family of that name.</summary>
    /// <exception cref="InputException">There is none for this length and field.</exception>
    public static SymmetryFamily<T> Named<T>(int length, string name)
        where T : unmanaged, IQuadraticField<T> =>
        For<T>(length).FirstOrDefault(family => family.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"No family is called '{name}' for length {length} over GF({T.Order}); --list-families shows those that are.");

    private static IEnumerable<SymmetryFamily<T>> All<T>(int size)
        where T : unmanaged, IQuadraticField<T>
    {
        var signatures = new HashSet<string>();
        foreach ((SymmetryFamily<T> group, IEnumerable<Pairing<T>> pairings) in Groups<T>(size))
        {
            // Where a third of a row is forced to vanish, that row alone is a light word.
            Commutant<T> commutant = group.Commutant;
            if (commutant.HalfOfOne is null || 3 * commutant.ForcedZeros > size || !signatures.Add(commutant.Signature()))
                continue;
            yield return group;
            foreach (Pairing<T> pairing in pairings)
                yield return group.With(pairing);
        }
    }

    private static IEnumerable<(SymmetryFamily<T> Group, IEnumerable<Pairing<T>> Pairings)> Groups<T>(int size)
        where T : unmanaged, IQuadraticField<T>
    {
        var layouts =
            from blocks in Enumerable.Range(1, MostBlocks)
            from moved in new[] { size, size - 1 }
            where moved % blocks == 0 && moved / blocks >= LeastBlock
            from core in AbelianCore<T>.OfOrder(moved / blocks)
            where moved == size || !core.IsTwisted
            select new BlockLayout<T>(core, blocks, size);
        var plain = new SymmetryFamily<T>("plain", size, []);
        return layouts.SelectMany(layout => layout.Groups()).Append((plain, Pairing<T>.For(plain, size / 2, null)));
    }

    private static class Known<T>
        where T : unmanaged, IQuadraticField<T>
    {
        public static readonly ConcurrentDictionary<int, IReadOnlyList<SymmetryFamily<T>>> BySize = new();
    }
}
