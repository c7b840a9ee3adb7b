using System.Runtime.CompilerServices;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Planning;
using FieldGen.Vectors;

namespace FieldGen.Distance.Scanning;

/// <summary>
/// A first pass that applies the idea of an information set once more. With the rows made diagonal on the first r columns of a
/// group, a word with at most e non-zeros in the group combines at most e of them, and its other zeros there cost nothing.
/// </summary>
internal sealed unsafe class ReducedPass<TLanes, T, TBytes>(
    ZeroPatternTree<TLanes, T, TBytes> tree, PatternPlan plan, int size, int columns) : IDisposable
    where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
    where T : unmanaged, IFiniteField<T>
    where TBytes : unmanaged, IByteVector<TBytes>
{
    private readonly AlignedBuffer<TLanes> window = new(size * columns);
    private readonly int[] chosen = new int[size], budget = new int[1];

    /// <summary>The lanes that may be light: those that look so, and those whose r columns are dependent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Suspects(TLanes* rows, int allowance, ulong lanes)
    {
        ulong clear = lanes;
        int offset = 0;
        foreach (int spare in plan.Budgets)
        {
            for (int start = 0; start < size * columns; start += columns)
                LaneRows<TLanes, T, TBytes>.CopyRotated(rows + start, columns, offset, window.Start + start, plan.Window);
            offset += size - 2 + spare;

            // A group with less than two to spare has fewer than r columns.
            if (spare < 2)
            {
                clear &= ~Light(0, size, spare, allowance, clear);
                continue;
            }
            clear &= ~Diagonalise();
            for (int used = 1; used <= Math.Min(Math.Min(spare, size), allowance); used++)
                clear &= ~Light(size, used, spare - used, allowance - used, clear);
        }
        return lanes & ~clear;
    }

    public void Dispose() => window.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Light(int firstColumn, int used, int spare, int allowance, ulong lanes)
    {
        Span<int> subset = chosen.AsSpan(0, used);
        for (int i = 0; i < used; i++)
            subset[i] = i;
        budget[0] = spare;
        int width = plan.Window - firstColumn;
        ulong light = 0;
        do
            light |= tree.Light(window.Start + firstColumn, subset, budget, width, allowance, lanes & ~light);
        while (Subsets.Advance(size, subset, used) >= 0 && !tree.Cancellation.IsCancellationRequested);
        return light;
    }

    /// <returns>The lanes where it cannot be done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Diagonalise()
    {
        ulong singular = 0;
        for (int i = 0; i < size; i++)
        {
            TLanes* pivot = window.Start + (i * columns) + i;
            singular |= LaneRows<TLanes, T, TBytes>.RaisePivot(pivot, size - i, plan.Window - i, columns).TopBits;
            LaneRows<TLanes, T, TBytes>.Eliminate(pivot, size - i, plan.Window - i, columns, pivot + columns);
            LaneRows<TLanes, T, TBytes>.Eliminate(pivot, i + 1, plan.Window - i, -columns, pivot - columns);
        }
        return singular;
    }
}
