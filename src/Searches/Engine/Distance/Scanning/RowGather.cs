using System.Runtime.CompilerServices;
using FieldGen.Distance.Machinery;
using FieldGen.Vectors;

namespace FieldGen.Distance.Scanning;

/// <summary>Loads a different support into each lane, by looking row numbers up in each column of the matrix.</summary>
internal sealed unsafe class RowGather<TLanes, T, TBytes> : IDisposable
    where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
    where T : unmanaged, IFiniteField<T>
    where TBytes : unmanaged, IByteVector<TBytes>
{
    // A byte shuffle looks up this many rows at a time.
    private const int Piece = 16;
    private readonly AlignedBuffer<byte> tables;
    private readonly AlignedBuffer<TBytes> loaded;
    private readonly AlignedBuffer<TLanes> rows;
    private readonly int size, columns, pieces;
    private bool empty = true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RowGather(Matrix<T> matrix, int size)
    {
        (this.size, columns, pieces) = (size, matrix.Columns, (matrix.Rows + Piece - 1) / Piece);
        int planes = Lanes<TLanes, T, TBytes>.Planes;
        (tables, loaded, rows) = (new(pieces * columns * planes * Piece), new(size), new(size * columns));
        for (int row = 0; row < matrix.Rows; row++)
        {
            byte* entry = tables.Start + (row / Piece * columns * planes * Piece) + (row % Piece);
            foreach (T element in matrix.Row(row))
            {
                for (int plane = 0, bytes = TLanes.Encode(element); plane < planes; plane++, entry += Piece)
                    *entry = (byte)(bytes >> (8 * plane));
            }
        }
    }

    /// <summary>Gives the rows whose numbers stand in the lanes of <paramref name="numbers"/>, one vector to a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TLanes* Load(TBytes* numbers)
    {
        int vectors = columns * Lanes<TLanes, T, TBytes>.Planes;
        for (int row = 0; row < size; row++)
        {
            // Neighbouring supports share their first rows.
            TBytes number = numbers[row];
            if (!empty && TBytes.Equal(TBytes.Equal(number, loaded.Start[row]), default).TopBits == 0)
                continue;
            loaded.Start[row] = number;
            TBytes* target = (TBytes*)(rows.Start + (row * columns));
            for (int piece = 0; piece < pieces; piece++)
            {
                TBytes elsewhere = TBytes.Equal(TBytes.Equal(TBytes.HighNibble(number), TBytes.Broadcast((byte)piece)), default);
                if (elsewhere.TopBits == LaneBits.First(TBytes.Count))
                    continue;
                TBytes index = (number & TBytes.Broadcast(Piece - 1)) | elsewhere;
                byte* table = tables.Start + (piece * vectors * Piece);
                for (TBytes* next = target, end = target + vectors; next < end; next++, table += Piece)
                    *next = (*next & elsewhere) | TBytes.Lookup(index, in *table);
            }
        }
        empty = false;
        return rows.Start;
    }

    public void Dispose()
    {
        tables.Dispose();
        loaded.Dispose();
        rows.Dispose();
    }
}
