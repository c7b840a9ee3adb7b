using System.Diagnostics;
using FieldGen.Cli.Commands.Search;
using FieldGen.Cli.Commands.Table;
using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Distance;
using FieldGen.Formats;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Runs;

/// <summary>Prints the state of a run. With JSON, standard output has the records alone.</summary>
internal sealed class RunStatus(RunSummary run, Terminal terminal, bool json)
{
    public static readonly TimeSpan DefaultCheckTime = TimeSpan.FromSeconds(1);

    private readonly TextWriter text = json ? terminal.Error : terminal.Out;
    private readonly CodePrinter printer = new(terminal.Out, json);

    /// <summary>Whether the last <see cref="Print"/> showed a proven distance, or a code for every aim of a search.</summary>
    public bool GoalIsMet { get; private set; }

    /// <param name="checking">The threads and the whole time for proving the finds again.</param>
    /// <returns>NotReached if a claim is false.</returns>
    public ExitStatus Print(DistanceOptions checking)
    {
        text.WriteLine($"run:      {run.Folder.Settings}");
        PrintShards();
        return run.Folder.Settings.Code is null ? PrintSearch(checking) : PrintProof();
    }

    private void PrintShards()
    {
        ShardState[] states = run.States(run.ShardCount);
        IEnumerable<string> groups = states.Index().GroupBy(shard => shard.Item, shard => shard.Index)
            .OrderByDescending(group => group.Key)
            .Select(group => $"{group.Count()} {group.Key.ToString().ToLowerInvariant()}"
                + (group.Key < ShardState.Running ? $" ({Messages.Clean(NumberList.Spell(group), 200)})" : ""));
        text.WriteLine(states is [] ? "shards:   none has started" : $"shards:   {states.Length}: {string.Join(", ", groups)}");
    }

    private ExitStatus PrintProof()
    {
        (CodeRecord record, double fraction) = RunCodes.Proven(run);
        double seconds = run.Processes.Sum(Seconds);
        int running = run.Running.Count();
        GoalIsMet = record.Distance is not null;
        text.WriteLine(GoalIsMet
            ? $"proof:    complete, after {StatusLine.Duration(seconds)} in all processes"
            : $"proof:    incomplete, about {100 * fraction:0.#}% done; so far {record.LowerBound} <= d <= {record.UpperBound}");
        if (!GoalIsMet && running > 0 && fraction > 0)
            text.WriteLine(
                $"rate:     about {StatusLine.Duration(seconds * (1 - fraction) / fraction / running)} left at this pace");
        text.WriteLine();
        printer.Print(record);

        var claims = new Claims();
        claims.Distances.AddRange(run.Folder.Settings.Claims ?? []);
        List<Finding> wrong = ClaimCheck.Distance(claims, record).FindAll(finding => finding.IsFalse);
        wrong.ForEach(finding => terminal.Complain(finding.Message));
        return wrong is [] ? ExitStatus.Done : ExitStatus.NotReached;
    }

    private ExitStatus PrintSearch(DistanceOptions checking)
    {
        long candidates = run.Processes.Sum(process => process.Candidates);
        double seconds = run.Processes.Sum(Seconds), rate = run.Running.Sum(process => process.Candidates / Seconds(process));
        long blocks = run.Tracks.Where(track => track.About != "").GroupBy(track => track.Numbering)
            .Sum(list => new Coverage(list).Count);
        text.WriteLine($"progress: {blocks:N0} block{(blocks == 1 ? "" : "s")} done; {candidates:N0} candidates tested "
            + $"in {StatusLine.Duration(seconds)} over all processes");
        text.WriteLine(run.Running.Any() ? $"rate:     {rate:N0} candidates/s"
            : $"rate:     nothing is running; a process tested "
                + $"{candidates / Math.Max(seconds, 1e-3):N0} candidates/s on average");
        Goal[] unmet = [.. run.Unmet];
        foreach (Goal goal in unmet)
            text.WriteLine($"unmet:    GF({goal.Field}) length {goal.Length}: distance {goal.Distance} is not reached");
        if (run.Cells is [])
            text.WriteLine("best:     no code yet");

        ExitStatus status = ExitStatus.Done;
        bool climbs = run.Folder.Settings.Climbs();
        long start = Stopwatch.GetTimestamp();
        GoalIsMet = run.Cells.Count > 0 && unmet is [];
        foreach ((int done, SavedFind[] cell) in run.Cells.Index())
        {
            SavedFind shown = cell.Outcome(climbs)!, best = cell.Best();
            TimeSpan? share = (checking.TimeLimit - Stopwatch.GetElapsedTime(start)) / (run.Cells.Count - done);
            status = status.Or(PrintFind(shown, checking with { TimeLimit = share }));
            if (best.Reached > shown.Reached)
                text.WriteLine($"A later candidate reaches {best.Reached}; table shows it, given this folder.");
        }
        return status;
    }

    private ExitStatus PrintFind(SavedFind find, DistanceOptions checking)
    {
        CodeRecord stored = RunCodes.Checked(find), again = PlainProof.Of(stored, checking, terminal);
        bool belied = again.UpperBound < stored.LowerBound, proven = again.Distance is not null;
        text.WriteLine($"\nbest:     GF({stored.Field}) length {stored.Length}: " + (
            belied ? $"FALSE: stored with d >= {stored.LowerBound}, but it has a word of weight {again.UpperBound}"
            : proven ? $"distance {again.Distance}, proven again from its matrix"
            : (stored.Distance is null ? $"{stored.LowerBound} <= d <= {stored.UpperBound}" : $"distance {stored.Distance}")
                + $" as the run proved it; its matrix is self-dual and holds the witness, "
                + $"and a new proof got to d >= {again.LowerBound}"
                + " (a longer --time finishes it)"));
        CodeRecord record = belied || (proven && stored.Distance is null) ? again : stored;
        if (record.Distance is int distance)
            text.WriteLine($"          {Standing.Describe(record.Field, record.Length, distance)}");
        printer.Print(record);
        return belied ? ExitStatus.NotReached : ExitStatus.Done;
    }

    private static double Seconds(SavedProgress process) => Math.Max((process.Saved - process.Started).TotalSeconds, 1e-3);
}
