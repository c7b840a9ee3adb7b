using FieldGen.Codes;

namespace FieldGen.Unitary.Symmetry;

/// <summary>Copies of an abelian group side by side, and at most one fixed point after them.</summary>
internal sealed class BlockLayout<T>(AbelianCore<T> core, int blocks, int size)
    where T : unmanaged, IQuadraticField<T>
{
    private readonly int order = core.Inversion.Length;

    private int Moved => blocks * order;

    /// <summary>The group itself, and each extension by a multiplier that keeps the blocks or rotates them.</summary>
    public IEnumerable<(SymmetryFamily<T> Family, int Half)> Groups()
    {
        string stem = (blocks > 1 ? $"{blocks}x" : "") + core.Name + (Moved < size ? "+1" : "");
        MonomialMap<T>[] shifts = [.. core.Shifts.Select(shift => Spread(shift, 0, T.One))];
        int half = blocks % 2 == 0 ? Moved / 2 : 0;

        // A matrix over an abelian group has the entry a(y − x) in row x and column y, so inversion transposes it.
        int[]? mirror = blocks == 1 ? [.. core.Inversion, .. Enumerable.Range(Moved, size - Moved)] : null;
        yield return (new(stem, size, shifts) { Mirror = mirror }, half);

        foreach ((string name, MonomialMap<T> multiplier) in core.Multipliers)
        {
            if (blocks <= 2)
                yield return (new($"{stem}-m{name}", size, [.. shifts, Spread(multiplier, 0, T.One)]) { Mirror = mirror }, half);
            if (blocks == 1 || !HasOrderDividing(multiplier, blocks))
                continue;
            yield return (new($"{stem}-r{name}", size, [.. shifts, Spread(multiplier, 1, T.One)]), 0);
            T twist = multiplier.Frobenius == 0 ? Norms.Unit<T>(Twists.Irrelevant(T.SubfieldOrder + 1, blocks)) : -T.One;
            if (Moved == size && twist != T.One)
                yield return (new($"{stem}-r{name}t", size, [.. shifts, Spread(multiplier, 1, twist)]), 0);
        }
    }

    private static bool HasOrderDividing(MonomialMap<T> map, int exponent) =>
        Enumerable.Range(0, map.Permutation.Length)
            .All(start => Enumerable.Range(0, exponent).Aggregate(start, (point, _) => map.Permutation[point]) == start);

    /// <summary>A map of the core on every block at once, which then moves on by <paramref name="rotation"/> blocks.</summary>
    private MonomialMap<T> Spread(MonomialMap<T> map, int rotation, T twist) => MonomialMap<T>.Of(
        size,
        i => i >= Moved ? i : (((i / order) + rotation) % blocks * order) + map.Permutation[i % order],
        i => i >= Moved ? T.One : map.Scalars[i % order] * (i < order ? twist : T.One),
        map.Frobenius);
}
