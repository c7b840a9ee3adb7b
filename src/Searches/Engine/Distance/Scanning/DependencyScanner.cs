using System.Runtime.CompilerServices;
using FieldGen.Distance.Machinery;

namespace FieldGen.Distance.Scanning;

/// <summary>
/// Seeks w dependent columns of a parity-check matrix, given that no fewer are. Modulo the first w − 2 of them the last two
/// are proportional, which a hash table shows without trying pairs.
/// </summary>
internal sealed class DependencyScanner<T> : IScanner
    where T : unmanaged, IFiniteField<T>
{
    // Any large odd numbers would do: they spread the entries over the high bits, from which a slot is taken.
    private const ulong LeadMixer = 0xD6E8FEB86659FD93, EntryMixer = 0x9E3779B97F4A7C15;
    private const int SlotShift = 40;

    private readonly Matrix<T> checks;
    private readonly LightestWord<T> lightest;
    private readonly int length, weight;
    private readonly int[] chosen;
    private readonly T[][] quotients;
    private readonly (long Round, ulong Hash, int Column)[] seen;
    private long round;

    public DependencyScanner(Matrix<T> checks, int weight, LightestWord<T> lightest)
    {
        (this.checks, this.weight, this.lightest, length) = (checks, weight, lightest, checks.Columns);
        chosen = new int[weight - 2];
        quotients = [.. Enumerable.Range(0, weight - 1).Select(_ => checks.Transpose().Entries.ToArray())];
        seen = new (long, ulong, int)[4 * System.Numerics.BitOperations.RoundUpToPowerOf2((uint)length)];
    }

    public void Scan(long first, long count, long place)
    {
        Subsets.Unrank(length, first, chosen);
        for (int changed = 0; count-- > 0 && changed >= 0 && lightest.Limit(place) >= weight;)
        {
            for (int depth = changed; depth < chosen.Length; depth++)
                Project(depth);
            FindProportionalPair(place);
            changed = Subsets.Advance(length, chosen, chosen.Length);
        }
    }

    public void Dispose()
    {
    }

    // A column is zero only if fewer columns are dependent. Another shard then reports those, and this one passes over it.
    private static int Leading(ReadOnlySpan<T> column)
    {
        int row = 0;
        while (row < column.Length && column[row].IsZero)
            row++;
        return row;
    }

    private Span<T> Column(int depth, int column) => quotients[depth].AsSpan(column * checks.Rows, checks.Rows - depth);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Project(int depth)
    {
        ReadOnlySpan<T> pivot = Column(depth, chosen[depth]);
        int lead = Math.Min(Leading(pivot), pivot.Length - 1);
        T scale = pivot[lead].IsZero ? T.Zero : -pivot[lead].Inverse();
        for (int column = chosen[depth] + 1; column < length; column++)
        {
            Span<T> from = Column(depth, column), to = Column(depth + 1, column);
            T factor = scale * from[lead];
            for (int row = 0; row < to.Length; row++)
                to[row] = row < lead ? from[row] : from[row + 1] + (factor * pivot[row + 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindProportionalPair(long place)
    {
        round++;
        for (int column = chosen.Length == 0 ? 0 : chosen[^1] + 1; column < length; column++)
        {
            ReadOnlySpan<T> point = Column(chosen.Length, column);
            int lead = Leading(point);
            if (lead == point.Length)
                continue;
            T scale = point[lead].Inverse();
            ulong hash = ((ulong)lead + 1) * LeadMixer;
            foreach (T entry in point[lead..])
                hash = (hash + (uint)(scale * entry).Index) * EntryMixer;

            int slot = (int)(hash >> SlotShift) & (seen.Length - 1);
            for (; seen[slot].Round == round; slot = (slot + 1) & (seen.Length - 1))
            {
                if (seen[slot].Hash == hash && OfferDependency([.. chosen, seen[slot].Column, column], place))
                    return;
            }
            seen[slot] = (round, hash, column);
        }
    }

    private bool OfferDependency(int[] columns, long place)
    {
        Matrix<T> relations = checks.SelectColumns(columns).NullSpace();
        if (relations.Rows == 0)
            return false;
        var word = new T[length];
        for (int i = 0; i < columns.Length; i++)
            word[columns[i]] = relations[0, i];
        lightest.Offer(word, place);
        return true;
    }
}
