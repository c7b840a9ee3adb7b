using System.Runtime.CompilerServices;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Planning;
using FieldGen.Distance.Scanning;
using FieldGen.Search.Forms;
using FieldGen.Vectors;

namespace FieldGen.Search.Filtering;

/// <summary>
/// Tests a different candidate in each lane. Rows and pairs of rows are tested as the rows arrive, since nearly all fail
/// there; the rest are pooled for larger supports, for as long as that is cheaper than proving them one by one.
/// </summary>
internal sealed unsafe class CandidateFilter<TLanes, T, TBytes>(int size, int weight) : ICandidateFilter<T>
    where TLanes : unmanaged, ILanes<TLanes, T, TBytes>
    where T : unmanaged, IQuadraticField<T>
    where TBytes : unmanaged, IByteVector<TBytes>
{
    private readonly ZeroPatternTree<TLanes, T, TBytes> tree = new(Math.Max(2, weight / 2), size);
    private readonly AlignedBuffer<Factor<TLanes>> inverses = new(size);
    private readonly AlignedBuffer<TLanes> ratios = new(size);
    private readonly PatternPlan?[] plans = new PatternPlan?[size + 1];
    private readonly bool[] testedPairs = new bool[size * size];
    private CandidatePool<TLanes, TBytes> pool = new(size, 0);
    private LaneProducts<TLanes, T, TBytes>? products;
    private SupportSymmetry? symmetry;
    private int rights;
    private bool oneSide;

    public void Load(CandidateBlock<T> block)
    {
        products?.Dispose();
        (products, symmetry, rights) = (new(block, size), block.Family?.Supports, block.Rights.Length);

        // An MDS code is one without a vanishing minor, and A has the same minors as its transpose.
        oneSide = block.Family?.Mirror is not null || weight == size;
        for (int pair = 0; pair < testedPairs.Length; pair++)
        {
            (int row, int earlier) = Math.DivRem(pair, size);
            testedPairs[pair] = earlier < row && weight >= 2 && symmetry?.IsLeast([earlier, row]) != false;
        }
    }

    public int[] Sift(int firstLeft, int lefts, Tally tally, CancellationToken cancellation)
    {
        if (pool.Capacity < lefts * products!.Vectors)
        {
            pool.Dispose();
            pool = new(size, lefts * products.Vectors);
        }
        for (int left = firstLeft; left < firstLeft + lefts; left++)
        {
            products.SelectLeft(left);
            for (int vector = 0; vector < products.Vectors; vector++)
            {
                // Once time is up, candidates pass untested: only a light word may reject one.
                ulong alive = products.SelectRights(vector);
                if (!cancellation.IsCancellationRequested)
                    alive = BuildAndTest(pool.Matrix(pool.Vectors), alive);
                if (alive != 0)
                    pool.Keep(alive, (left * rights) + (vector * TBytes.Count));
            }
        }
        tally.Refuted[2] += (lefts * rights) - pool.Alive;

        // Step s covers the supports of size s/2 on one half; words that the steps before it missed weigh at least s.
        for (int step = 5; step <= weight && step / 2 <= size && pool.Alive > 0 && !cancellation.IsCancellationRequested; step++)
        {
            if (oneSide && step % 2 == 1)
                continue;
            if (!IsWorthwhile(step / 2))
                break;
            int before = pool.Alive;
            pool.Refill();
            if (!oneSide)
                pool.Transpose();
            TestSupports(step / 2, cancellation);
            tally.Refuted[step / 2] += before - pool.Alive;
        }
        return pool.Drain();
    }

    public void Dispose()
    {
        tree.Dispose();
        inverses.Dispose();
        ratios.Dispose();
        pool.Dispose();
        products?.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fewer(TBytes zeros, int bound) =>
        ~TBytes.Equal(TBytes.SubtractSaturate(TBytes.Broadcast((byte)bound), zeros), default).TopBits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong BuildAndTest(TLanes* matrix, ulong alive)
    {
        for (int row = 0; row < size; row++)
        {
            TLanes* newest = matrix + (row * size);
            products!.Row(row, newest);
            alive &= Fewer(LaneRows<TLanes, T, TBytes>.Zeros(newest, size), size + 1 - weight);
            bool inverted = false;
            for (int earlier = 0; earlier < row && alive != 0; earlier++)
            {
                if (!testedPairs[(row * size) + earlier])
                    continue;
                if (!inverted)
                    LaneRows<TLanes, T, TBytes>.Invert(newest, size, inverses.Start);
                inverted = true;
                TLanes* older = matrix + (earlier * size);
                TBytes zeros = LaneRows<TLanes, T, TBytes>.MostZeros(older, newest, inverses.Start, size, ratios.Start);
                alive &= Fewer(zeros, size + 2 - weight);
            }
            if (alive == 0)
                break;
        }
        return alive;
    }

    // Judged as if for 32 lanes, so that the same candidates reach the same stage on every path.
    private bool IsWorthwhile(int support)
    {
        plans[support] ??= PatternPlan.Best(T.Order, support, size, weight - support);
        double level = Subsets.Estimate(size, support) / (symmetry?.Order ?? 1) * (plans[support]!.Cost + Costs.Node);

        // Nanoseconds to build one candidate and find its information sets, which a proof of its own would cost.
        double setUp = 2e4 + (12.0 * size * size * size);
        return level * Math.Max(1, (double)Costs.Lanes / pool.Alive) < 2 * setUp;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TestSupports(int support, CancellationToken cancellation)
    {
        var walk = new SupportWalk(size, support, symmetry);
        int[] budgets = plans[support]!.Budgets;
        walk.Start(0, Subsets.Count(size, support));
        for (; pool.Alive > 0 && !cancellation.IsCancellationRequested && walk.MoveNext(); pool.Refill())
        {
            for (int vector = 0; vector < pool.Vectors; vector++)
            {
                if (pool.Live(vector) is not 0 and ulong lanes)
                    pool.Reject(vector, tree.Light(pool.Matrix(vector), walk.Current, budgets, size, weight - support, lanes));
            }
        }
    }
}
