using FieldGen.Distance.Machinery;
using FieldGen.Distance.Scanning;

namespace FieldGen.Distance;

/// <summary>Hands the chunks of one step to threads, in order.</summary>
internal sealed class ChunkedScan<T>(LightestWord<T> lightest, long firstPlace, long items, long chunkSize, IStepLedger? ledger)
    where T : unmanaged, IFiniteField<T>
{
    private readonly long chunks = (items + chunkSize - 1) / chunkSize;
    private readonly Lock gate = new();
    private long next, taken;
    private volatile bool failed;

    /// <returns>The number of places used.</returns>
    public long Run(int threads, Func<IScanner> create, Action<double> report)
    {
        Workers.Run((int)Math.Min(threads, chunks), worker =>
        {
            try
            {
                Work(create, worker == 0 ? report : null);
            }
            catch
            {
                failed = true;
                throw;
            }
        });
        return taken;
    }

    private void Work(Func<IScanner> create, Action<double>? report)
    {
        if (!Take(out long chunk, out long place))
            return;
        using IScanner scanner = create();
        do
        {
            scanner.Scan(chunk * chunkSize, Math.Min(chunkSize, items - (chunk * chunkSize)), place);

            // A scanner that was told to stop may have left part of its chunk.
            if (lightest.Limit(place) > 0)
                ledger?.Finished(chunk, lightest.Weight);
            report?.Invoke((chunk + 1.0) / chunks);
        }
        while (Take(out chunk, out place));
    }

    private bool Take(out long chunk, out long place)
    {
        lock (gate)
        {
            chunk = ledger?.Next(next) ?? next;
            place = firstPlace + taken;
            if (chunk >= chunks || failed || lightest.Limit(place) == 0)
                return false;
            next = chunk + 1;
            taken++;
            return true;
        }
    }
}
