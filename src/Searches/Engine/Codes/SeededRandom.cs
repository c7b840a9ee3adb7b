namespace FieldGen.Codes;

/// <summary>SplitMix64. Stored recipes depend on this exact stream, which System.Random does not promise.</summary>
internal sealed class SeededRandom
{
    private const ulong Step = 0x9E3779B97F4A7C15;
    private ulong state;

    /// <summary>The stream that belongs to a seed and to a place under it, such as a block's number.</summary>
    public SeededRandom(long seed, params ReadOnlySpan<long> place)
    {
        state = Mix((ulong)seed + Step);
        foreach (long part in place)
            state = Mix(state + Mix((ulong)part + Step));
    }

    /// <summary>An integer from 0 up to, but not including, <paramref name="bound"/>; the bias is below 2⁻³².</summary>
    public int Below(int bound) => (int)Math.BigMul(Mix(state += Step), (ulong)bound, out _);

    public T Element<T>()
        where T : unmanaged, IFiniteField<T> => T.FromIndex(Below(T.Order));

    public T NonZero<T>()
        where T : unmanaged, IFiniteField<T> => T.FromIndex(1 + Below(T.Order - 1));

    public int[] Permutation(int count)
    {
        var order = new int[count];
        for (int i = 0; i < count; i++)
        {
            int other = Below(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
