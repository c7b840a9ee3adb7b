using System.Numerics;
using System.Runtime.CompilerServices;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Planning;
using FieldGen.Vectors;

namespace FieldGen.Distance.Scanning;

/// <summary>
/// Every combination of a few rows, as bit planes with one combination in each lane. Two words differ where any plane
/// does, so a distance takes no arithmetic in the field.
/// </summary>
internal sealed unsafe class SlicedTable<T, TBytes> : IDisposable
    where T : unmanaged, IFiniteField<T>
    where TBytes : unmanaged, IByteVector<TBytes>
{
    private readonly AlignedBuffer<TBytes> entries, probe;
    private readonly int rows, tail, stride;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SlicedTable(Matrix<T> matrix, int tail, int slices)
    {
        (rows, this.tail, stride) = (matrix.Rows, tail, slices * Bits);
        PerSupport = (int)Costs.Power(T.Order - 1, tail);
        Count = (int)Subsets.Count(rows, tail) * PerSupport;
        (entries, probe) = (new(((Count / TBytes.Count) + 1) * stride), new(stride));

        var combinations = new RowCombinations<T>(matrix, tail, slices, projective: false);
        var support = new int[tail];
        Subsets.Unrank(rows, 0, support);
        for (uint entry = 0; entry < Count; Subsets.Advance(rows, support, tail))
        {
            combinations.Start(support);
            do
            {
                byte* next = (byte*)(entries.Start + (entry / (uint)TBytes.Count * stride)) + (entry++ % (uint)TBytes.Count);
                foreach (uint slice in combinations.Slices)
                {
                    for (int bit = 0; bit < Bits; bit++, next += TBytes.Count)
                        *next = (byte)(slice >> (8 * bit));
                }
            }
            while (combinations.MoveNext());
        }
    }

    /// <summary>The number of entries.</summary>
    public int Count { get; }

    /// <summary>The entries of one support, which stand together; supports are in lexicographic order.</summary>
    public int PerSupport { get; }

    private static int Bits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => EnumerationPlan.Bits(T.Order);
    }

    /// <summary>The first entry in a range that looks within <paramref name="allowance"/> of a word, or the range's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindNear(ReadOnlySpan<uint> slices, int allowance, int start, int end)
    {
        TBytes* word = probe.Start, wordEnd = word;
        foreach (uint slice in slices)
        {
            for (int bit = 0; bit < Bits; bit++)
                *wordEnd++ = TBytes.Broadcast((byte)(slice >> (8 * bit)));
        }

        TBytes most = TBytes.Broadcast((byte)Math.Min(allowance, byte.MaxValue)), lowNibble = TBytes.Broadcast(15);
        TBytes* entry = entries.Start + (start / TBytes.Count * stride);
        ulong inRange = ulong.MaxValue << (start % TBytes.Count);
        for (start -= start % TBytes.Count; start < end; start += TBytes.Count, inRange = ulong.MaxValue)
        {
            TBytes weight = default;
            for (TBytes* own = word; own < wordEnd; own += Bits, entry += Bits)
            {
                TBytes differing = own[0] ^ entry[0];
                if (Bits > 1)
                    differing |= own[1] ^ entry[1];
                if (Bits > 2)
                    differing |= own[2] ^ entry[2];
                if (Bits > 3)
                    differing |= own[3] ^ entry[3];
                weight += Ones(differing & lowNibble) + Ones(TBytes.HighNibble(differing));
            }
            ulong near = TBytes.Equal(TBytes.Max(weight, most), most).TopBits & inRange;
            if (near != 0)
                return Math.Min(start + BitOperations.TrailingZeroCount(near), end);
        }
        return end;
    }

    /// <summary>The rows and coefficients of an entry.</summary>
    public void Describe(int entry, Span<int> support, Span<T> coefficients)
    {
        Subsets.Unrank(rows, entry / PerSupport, support);
        for (int i = tail - 1; i >= 0; i--, entry /= T.Order - 1)
            coefficients[i] = T.FromIndex(1 + (entry % (T.Order - 1)));
    }

    public void Dispose()
    {
        entries.Dispose();
        probe.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TBytes Ones(TBytes nibble) => TBytes.Lookup(nibble, 0x0302020102010100, 0x0403030203020201);
}
