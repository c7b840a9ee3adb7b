using System.Numerics;
using System.Runtime.CompilerServices;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Planning;
using FieldGen.Vectors;

namespace FieldGen.Distance.Scanning;

/// <summary>
/// Scans supports by zero patterns, one in each lane. A first pass on few columns clears nearly all; the suspects are
/// collected into lanes of their own for an exact pass; scalar algebra then writes out the words.
/// </summary>
internal sealed unsafe class PatternScanner<TLanes, T, TBytes>(ScanJob<T> job, PatternPlan plan) : IScanner
    where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
    where T : unmanaged, IFiniteField<T>
    where TBytes : unmanaged, IByteVector<TBytes>
{
    private readonly int size = job.Size, columns = job.Set.Redundancy.Columns;
    private readonly int[] allRows = Counting(job.Size);
    private readonly SupportWalk walk = new(job.Set.Basis.Rows, job.Size, job.Set.Symmetry);
    private readonly RowGather<TLanes, T, TBytes> gather = new(job.Set.Redundancy, job.Size);
    private readonly ZeroPatternTree<TLanes, T, TBytes> tree = new(job.Size, job.Set.Redundancy.Columns);
    private readonly AlignedBuffer<TBytes> batch = new(job.Size), suspects = new(job.Size);
    private ReducedPass<TLanes, T, TBytes>? reduced;
    private int suspectCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scan(long first, long count, long place)
    {
        tree.Cancellation = job.Lightest.Cancellation;
        walk.Start(first, count);
        for (int limit, filled; (limit = job.Lightest.Limit(place)) >= size && (filled = Fill()) > 0;)
        {
            TLanes* rows = gather.Load(batch.Start);
            ulong light = plan.Reduces
                ? (reduced ??= new(tree, plan, size, columns)).Suspects(rows, limit - size, LaneBits.First(filled))
                : tree.Light(rows, allRows, plan.Budgets, plan.Window, limit - size, LaneBits.First(filled));
            for (; light != 0; light &= light - 1)
            {
                byte* from = (byte*)batch.Start + BitOperations.TrailingZeroCount(light);
                byte* to = (byte*)suspects.Start + suspectCount;
                for (int row = 0; row < size; row++)
                    to[row * TBytes.Count] = from[row * TBytes.Count];
                if (++suspectCount == TBytes.Count)
                    ExamineSuspects(place);
            }
        }
        if (suspectCount > 0)
            ExamineSuspects(place);
    }

    public void Dispose()
    {
        gather.Dispose();
        tree.Dispose();
        reduced?.Dispose();
        batch.Dispose();
        suspects.Dispose();
    }

    private static int[] Counting(int count)
    {
        var numbers = new int[count];
        Subsets.Unrank(count, 0, numbers);
        return numbers;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Fill()
    {
        int lane = 0;
        for (; lane < TBytes.Count && walk.MoveNext(); lane++)
        {
            byte* number = (byte*)batch.Start + lane;
            foreach (int row in walk.Current)
            {
                *number = (byte)row;
                number += TBytes.Count;
            }
        }
        return lane;
    }

    private void ExamineSuspects(long place)
    {
        TLanes* rows = gather.Load(suspects.Start);
        ulong light = LaneBits.First(suspectCount);
        suspectCount = 0;
        for (int limit, examined = int.MaxValue; light != 0 && (limit = job.Lightest.Limit(place)) >= size; examined = limit)
        {
            if (limit < examined)
            {
                light = tree.Light(rows, allRows, plan.Budgets, columns, limit - size, light);
                continue;
            }
            Extract(rows, BitOperations.TrailingZeroCount(light), place);
            light &= light - 1;
        }
    }

    // It starts from the step's weight, not the current one, so that the word does not depend on other threads' finds.
    private void Extract(TLanes* rows, int lane, long place)
    {
        var support = new int[size];
        for (int row = 0; row < size; row++)
            support[row] = ((byte*)(suspects.Start + row))[lane];
        int limit = job.Weight;
        while (limit >= size && tree.Light(rows, allRows, plan.Budgets, columns, limit - size, 1UL << lane) != 0)
        {
            T[] word = Pencil.LightestWord(job.Set, support, tree.VanishingColumns(size));
            int weight = Words.Weight<T>(word);
            if (weight > limit)
                throw new InvalidOperationException("The vector code and the scalar code disagree about a light word.");
            job.Lightest.Offer(word, place);
            limit = weight - 1;
        }
    }
}
