using FieldGen.Codes;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Planning;
using FieldGen.Distance.Scanning;

namespace FieldGen.Distance;

/// <summary>
/// A proof of a minimum distance: steps, cut into chunks, each of which finds the words lighter than any known that lie in
/// it. Steps and chunks depend on the code alone, so a ledger can share them out.
/// </summary>
internal sealed class DistanceProof<T>
    where T : unmanaged, IFiniteField<T>
{
    // Sampling is worth its overhead only before steps of this many nanoseconds, and every shard repeats it, so it is capped.
    private const double LeastSampledStep = 3e7, MostSampling = 3e9;

    // Nor may it take more than these shares of the next step, and of all that is left.
    private const double ShareOfStep = 0.5, ShareOfProof = 0.03;

    // A step of fewer nanoseconds is over before a thread has started.
    private const double LeastSharedStep = 5e5;

    private readonly IReadOnlyList<InformationSet<T>> sets;
    private readonly DistanceOptions options;
    private readonly ProofSchedule<T> schedule;
    private readonly LightestWord<T> lightest;
    private readonly int divisor;
    private Matrix<T>? checks;
    private ProofNumbering<T>? numbering;
    private long nextPlace = 1;

    /// <param name="sets">Information sets of one code.</param>
    /// <param name="copies">How many disjoint sets each one stands for.</param>
    /// <param name="divisor">A number that divides every weight.</param>
    /// <param name="ceiling">Only words lighter than this are sought.</param>
    /// <param name="options">The threads, the vector path and who hears of progress.</param>
    public DistanceProof(IReadOnlyList<InformationSet<T>> sets, int copies, int divisor, int ceiling, DistanceOptions options)
    {
        (this.sets, this.divisor, this.options) = (sets, divisor, options);
        lightest = new(RoundUp(ceiling), divisor);
        foreach (InformationSet<T> set in sets)
        {
            for (int row = 0; row < set.Basis.Rows; row++)
                lightest.Offer(set.Basis.Row(row), 0);
        }
        schedule = new(sets, copies, lightest.NextWeight + 1, options.Method);
    }

    /// <summary>The lightest word found below the ceiling.</summary>
    public T[]? Witness => lightest.Word;

    /// <summary>The weight of the witness, or else the ceiling.</summary>
    public int Weight => lightest.Weight;

    /// <summary>The steps done in full; with a ledger, only this process's share of them.</summary>
    public int StepsDone { get; private set; }

    /// <summary>The size of the supports that were scanned last.</summary>
    public int SizeReached { get; private set; } = 1;

    /// <summary>Words below this weight are not sought: they are known not to exist, or do not matter.</summary>
    public int Floor { get; init; } = 1;

    /// <summary>Whether long steps are preceded by a look at random information sets.</summary>
    public bool Samples { get; init; } = true;

    /// <summary>Whether the steps done leave no room for a lighter word than the witness, or than the ceiling.</summary>
    public bool IsComplete => Math.Max(Floor, schedule.BoundAfter(StepsDone)) > lightest.NextWeight;

    /// <summary>The proof of a code of positive dimension.</summary>
    public static DistanceProof<T> For(LinearCode<T> code, DistanceOptions options, CancellationToken cancellation)
    {
        int limit = MinimumDistance.MaxLength;
        if (code.Length > limit)
            throw new InputException($"A code of length {code.Length} is too long: the limit for a distance is {limit}.");
        return new(InformationSet<T>.Cover(code, cancellation), 1, Divisibility.Of(code), code.Length + 1, options);
    }

    /// <summary>How many steps, from the first, prove a word of the given weight to be a lightest one.</summary>
    public int StepsNeeded(int weight)
    {
        int steps = 0;
        while (steps < schedule.Steps.Count && LowerBoundAfter(steps) < weight)
            steps++;
        return steps;
    }

    /// <summary>After that many whole steps, the distance is at least this or the weight of the lightest word found.</summary>
    public int LowerBoundAfter(int steps) => RoundUp(Math.Max(Floor, schedule.BoundAfter(steps)));

    public long Chunks(int step) =>
        ((schedule.Supports(schedule.Steps[step]) - 1) / schedule.ChunkSize(schedule.Steps[step])) + 1;

    public string Numbering(int step) => (numbering ??= new(sets, schedule, Floor)).Of(step);

    /// <summary>The estimated nanoseconds of a step on one thread, when a word of the given weight is known.</summary>
    public double Cost(int step, int weight) => schedule.Plan(schedule.Steps[step], weight - divisor).Cost;

    /// <summary>Takes a non-zero codeword found elsewhere, on any thread at any time; the caller vouches for it.</summary>
    public void Adopt(ReadOnlySpan<T> word) => lightest.Offer(word, 0);

    public void Run(CancellationToken cancellation, IProofLedger<T>? ledger = null)
    {
        lightest.Cancellation = cancellation;
        var clock = new ProofClock(options.Progress);
        while (!IsComplete && !cancellation.IsCancellationRequested)
        {
            ProofStep step = schedule.Steps[StepsDone];
            lightest.Floor = LowerBoundAfter(StepsDone);
            SizeReached = step.Size;
            if (Samples)
                Sample(step, clock, ledger);
            if (!IsComplete)
                Scan(step, clock, ledger);
            if (!cancellation.IsCancellationRequested && !IsComplete)
                StepsDone++;
        }
        ledger?.Close(cutShort: !IsComplete);
    }

    private int RoundUp(int weight) => (weight + divisor - 1) / divisor * divisor;

    private void Sample(ProofStep step, ProofClock clock, IProofLedger<T>? ledger)
    {
        int weight = lightest.NextWeight;
        double cost = schedule.Plan(step, weight).Cost;
        if (cost < LeastSampledStep || ledger?.Open(this, StepsDone, cost) is { IsBegun: true })
            return;
        double budget = Math.Min(ShareOfStep * cost, ShareOfProof * schedule.CostFrom(StepsDone, weight));
        long rounds = (long)(Math.Min(budget, MostSampling) / SamplingScanner<T>.RoundCost(sets[0], weight));
        IScanner Create() => new SamplingScanner<T>(sets[0], weight, lightest, options.Path, StepsDone);
        Share(rounds, 1, Create, null, _ => Report(clock, 0));
    }

    private void Scan(ProofStep step, ProofClock clock, IProofLedger<T>? ledger)
    {
        int weight = lightest.NextWeight;
        StepPlan plan = schedule.Plan(step, weight);
        long supports = schedule.Supports(step);
        IStepLedger? kept = ledger?.Open(this, StepsDone, plan.Cost);
        bool whole = kept is null && (plan.Cost < LeastSharedStep || (options.Threads == 1 && options.Progress is null));
        if (step.UsesParityChecks)
            checks ??= sets[0].Basis.NullSpace();
        IScanner Create() => step.UsesParityChecks
            ? new DependencyScanner<T>(checks!, step.Size, lightest)
            : T.WithLanes(new ScanJob<T>(sets[step.Set], step.Size, weight, plan, lightest), options.Path);

        // Enumeration visits a run of supports coefficient by coefficient, so its witness depends on where chunks end.
        long chunkSize = whole && plan.Enumeration is null ? supports : schedule.ChunkSize(step);
        Share(supports, chunkSize, Create, kept, fraction => Report(clock, fraction));
        clock.Finish(plan.Cost);
    }

    private void Report(ProofClock clock, double fraction)
    {
        if (!clock.IsDue)
            return;
        int weight = lightest.Weight;
        double done = fraction * Cost(StepsDone, weight), fromStep = schedule.CostFrom(StepsDone, lightest.NextWeight);
        clock.Report(Math.Min(lightest.Floor, weight), weight, done, fromStep);
    }

    private void Share(long items, long chunkSize, Func<IScanner> create, IStepLedger? ledger, Action<double> report) =>
        nextPlace += new ChunkedScan<T>(lightest, nextPlace, items, chunkSize, ledger).Run(options.Threads, create, report);
}
