using FieldGen.Distance.Machinery;
using FieldGen.Vectors;

namespace FieldGen.Distance.Weights;

/// <summary>One thread's means of counting.</summary>
internal interface ICounter<in TChunk> : IDisposable
{
    void Count(TChunk chunk, Int128[] tally);
}

/// <summary>Shares the chunks of a count among threads, and reports how far it has come.</summary>
internal sealed class CountRun(DistanceOptions options, CancellationToken cancellation)
{
    // Starting a thread, with tables of its own, costs about this many nanoseconds.
    private const double ThreadCost = 1e6;

    private readonly ProofClock clock = new(options.Progress);
    private readonly Lock gate = new();
    private double done;

    public VectorPath Path => options.Path;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The lower bound on the distance, for progress reports.</summary>
    public int Lower { get; init; }

    /// <summary>The upper bound on the distance, for progress reports.</summary>
    public int Upper { get; init; }

    /// <summary>The estimated nanoseconds of the whole count.</summary>
    public double Cost { get; set; }

    /// <summary>The sum of the tallies of all chunks.</summary>
    /// <param name="chunks">The work, each piece with its estimated nanoseconds. They are drawn one at a time.</param>
    /// <param name="cells">The length of a tally.</param>
    /// <param name="create">Makes one thread's counter.</param>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public Int128[] Tally<TChunk>(IEnumerable<(TChunk Chunk, double Cost)> chunks, int cells, Func<ICounter<TChunk>> create)
    {
        using IEnumerator<(TChunk Chunk, double Cost)> source = chunks.GetEnumerator();
        var total = new Int128[cells];
        bool over = false;
        Workers.Run((int)Math.Min(options.Threads, 1 + (Cost / ThreadCost)), worker =>
        {
            try
            {
                Work(worker);
            }
            finally
            {
                lock (gate)
                    over = true;
            }
        });
        return total;

        void Work(int worker)
        {
            if (!Take(0, out (TChunk Chunk, double Cost) next))
                return;
            var tally = new Int128[cells];
            using ICounter<TChunk> counter = create();
            do
            {
                counter.Count(next.Chunk, tally);
                if (worker == 0 && clock.IsDue)
                    clock.Report(Lower, Upper, Volatile.Read(ref done), Cost);
            }
            while (Take(next.Cost, out next));
            lock (gate)
            {
                for (int cell = 0; cell < cells; cell++)
                    total[cell] += tally[cell];
            }
        }

        bool Take(double finished, out (TChunk Chunk, double Cost) next)
        {
            cancellation.ThrowIfCancellationRequested();
            lock (gate)
            {
                done += finished;
                over = over || !source.MoveNext();
                next = over ? default : source.Current;
                return !over;
            }
        }
    }
}
