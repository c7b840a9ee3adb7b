using FieldGen.Distance.Machinery;
using FieldGen.Search.Forms;

namespace FieldGen.Search;

/// <summary>Seeks the first candidate that reaches one distance. Threads take blocks in order, and the lowest hit wins.</summary>
internal sealed class TargetSearch<T>(SearchOptions<T> options, int target, Action<long> count, ISearchLedger<T>? ledger)
    where T : unmanaged, IQuadraticField<T>
{
    private readonly SearchForm<T> form = SearchForms.Create(options, target);
    private readonly Lock gate = new();
    private readonly Dictionary<long, CancellationTokenSource> underWay = [];
    private long next, end = long.MaxValue;
    private Hit<T>? hit;

    /// <summary>Whether the form ran out of candidates.</summary>
    public bool Exhausted { get; private set; }

    public Find<T>? Run(CancellationToken cancellation)
    {
        if (options.Candidates is long candidates)
            end = ((candidates - 1) / form.BlockSize) + 1;
        Tally[] pilot = [.. Enumerable.Range(0, form.PilotBlocks).Select(_ => new Tally())];
        if (pilot.Length > 0)
            Share(pilot, cancellation);
        if (hit is null && !cancellation.IsCancellationRequested)
        {
            form.Learn(pilot);
            Share(null, cancellation);
        }
        if (hit is null)
            return null;
        var distance = hit.Judge.Measure(target, new() { Threads = options.Threads, Path = options.Path }, cancellation);
        var find = new Find<T>(hit.Judge.Code, distance, hit.Recipe);
        ledger?.Found(target, find);
        return find;
    }

    private void Share(Tally[]? pilot, CancellationToken cancellation) => Workers.Run(options.Threads, _ =>
    {
        using var tester = new BlockTester<T>(options, target, count);
        var unused = new Tally();
        while (!cancellation.IsCancellationRequested)
        {
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            if (Take(pilot?.Length, stop) is not long number)
                return;
            CandidateBlock<T>? block = null;
            Hit<T>? found = null;
            try
            {
                if ((block = form.Block(number)) is not null)
                    found = tester.Test(block, number * form.BlockSize, pilot?[number] ?? unused, form.BlockSize == 1 ? options.Threads : 1, stop.Token);
            }
            catch
            {
                block = null;
                throw;
            }
            finally
            {
                Settle(number, block is null, found);
            }
            bool whole = options.Candidates is not long candidates || (number + 1) * form.BlockSize <= candidates;
            if (block is not null && found is null && whole && !stop.IsCancellationRequested)
                ledger?.Finished(target, number);
        }
    });

    private long? Take(int? pilotBlocks, CancellationTokenSource stop)
    {
        lock (gate)
        {
            long number = pilotBlocks is null && ledger is not null ? ledger.NextBlock(target, next) : next;
            if (number >= end || number >= pilotBlocks)
                return null;
            next = number + 1;
            underWay.Add(number, stop);
            return number;
        }
    }

    /// <summary>A hit or a missing block ends the search there: later blocks are abandoned, and earlier ones finished.</summary>
    private void Settle(long number, bool missing, Hit<T>? found)
    {
        lock (gate)
        {
            underWay.Remove(number);
            if (number >= end || (found is null && !missing))
                return;
            (end, hit, Exhausted) = (number, found ?? hit, missing);
            foreach ((long other, CancellationTokenSource stop) in underWay)
            {
                if (other > number)
                    stop.Cancel();
            }
        }
    }
}
