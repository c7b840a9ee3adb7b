using System.Runtime.CompilerServices;

namespace FieldGen.Distance.Machinery;

/// <summary>Visits a range of the supports of one size, skipping those that a symmetry makes redundant.</summary>
internal sealed class SupportWalk(int points, int size, SupportSymmetry? symmetry)
{
    private readonly int[] support = new int[size];
    private long left;
    private bool started;

    public ReadOnlySpan<int> Current => support;

    public void Start(long first, long count)
    {
        Subsets.Unrank(points, first, support);
        (left, started) = (count, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        int head = size;
        if (!started)
        {
            started = true;
            if (symmetry?.IsLeast(support) != false)
                return left > 0;
        }

        // Beyond its head the support is the first of its kind, so a whole run can be passed at once.
        while ((left -= head == size ? 1 : Subsets.Count(points - support[head - 1] - 1, size - head)) > 0)
        {
            head = Subsets.Advance(points, support, head) + 1;
            if (head == 0)
                break;
            if (symmetry is null)
                return true;
            while (symmetry.IsLeast(support.AsSpan(0, head)))
            {
                if (head++ == size)
                    return true;
            }
        }
        left = 0;
        return false;
    }
}
