using System.Runtime.CompilerServices;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Scanning;
using FieldGen.Search.Forms;
using FieldGen.Vectors;

namespace FieldGen.Search.Filtering;

/// <summary>Computes a block's candidates row by row: one left matrix in all lanes, a different right one in each.</summary>
internal sealed unsafe class LaneProducts<TLanes, T, TBytes> : IDisposable
    where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
    where T : unmanaged, IQuadraticField<T>
    where TBytes : unmanaged, IByteVector<TBytes>
{
    private readonly CandidateBlock<T> block;
    private readonly int size;
    private readonly AlignedBuffer<TLanes> rights, left, last, partial;
    private TLanes* right;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LaneProducts(CandidateBlock<T> block, int size)
    {
        (this.block, this.size, Vectors) = (block, size, (block.Rights.Length + TBytes.Count - 1) / TBytes.Count);
        (rights, left, last, partial) = (new(Vectors * size * size), new(size * size), new(size * size), new(size));
        for (int number = 0; number < block.Rights.Length; number++)
        {
            TLanes* entry = rights.Start + (number / TBytes.Count * size * size);
            foreach (T element in block.Rights[number].Entries)
                Lanes<TLanes, T, TBytes>.Set(ref *entry++, number % TBytes.Count, element);
        }
    }

    /// <summary>How many vectors the right matrices fill.</summary>
    public int Vectors { get; }

    public void SelectLeft(int number)
    {
        Broadcast(block.Lefts[number], left.Start);
        if (block.Closings is not null)
            Broadcast(block.Closings[number], last.Start);
    }

    /// <summary>Chooses a vector of right matrices, and returns its occupied lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong SelectRights(int vector)
    {
        right = rights.Start + (vector * size * size);
        for (int row = 0; block.ConjugateSquare && row < size; row++)
            LaneRows<TLanes, T, TBytes>.Combine(last.Start + (row * size), left.Start + (row * size), right, size);
        return LaneBits.First(Math.Min(TBytes.Count, block.Rights.Length - (vector * TBytes.Count)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Row(int row, TLanes* target)
    {
        bool twice = block.ConjugateSquare || block.Closings is not null;
        if (block.ConjugateSquare)
        {
            for (int column = 0; column < size; column++)
                partial.Start[column] = TLanes.Conjugate(last.Start[(row * size) + column]);
        }
        else
        {
            LaneRows<TLanes, T, TBytes>.Combine(twice ? partial.Start : target, left.Start + (row * size), right, size);
        }
        if (twice)
            LaneRows<TLanes, T, TBytes>.Combine(target, partial.Start, last.Start, size);
    }

    public void Dispose()
    {
        rights.Dispose();
        left.Dispose();
        last.Dispose();
        partial.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Broadcast(Matrix<T> matrix, TLanes* target)
    {
        foreach (T element in matrix.Entries)
            *target++ = TLanes.Broadcast(element);
    }
}
