namespace FieldGen.Runs;

/// <summary>A run folder at one moment, with the files of all its processes merged.</summary>
internal sealed class RunSummary
{
    // A process that has missed this many saves has died or is stuck.
    private const int StallPeriods = 10;

    private readonly DateTime now = DateTime.UtcNow;

    public RunSummary(RunFolder folder)
    {
        // Progress is read first: whatever it relies on was written before it.
        (Folder, Processes) = (folder, folder.LoadProgress());
        var finds = new Shelf<SavedFind>(folder, RunFolder.Finds, SavedFind.Parse);
        finds.Refresh();
        Cells = [.. finds.Items.GroupBy(find => (find.Record.Field, find.Record.Length))
            .OrderBy(cell => cell.Key).Select(cell => cell.ToArray())];
        (Words = new(folder, RunFolder.Words, RunJson.Read<SavedWord>)).Refresh();
    }

    public RunFolder Folder { get; }

    public IReadOnlyList<SavedProgress> Processes { get; }

    /// <summary>The finds, by field and length.</summary>
    public IReadOnlyList<SavedFind[]> Cells { get; }

    public Shelf<SavedWord> Words { get; }

    /// <summary>The count of shards that was used last; 0 before any has started.</summary>
    public int ShardCount => Processes.MaxBy(process => process.Started)?.Shard.Count ?? 0;

    public IEnumerable<SavedTrack> Tracks => Processes.SelectMany(process => process.Tracks);

    /// <summary>The distances that were asked for and that no find reaches.</summary>
    public IEnumerable<Goal> Unmet => Folder.Settings.Climbs() ? [] : Processes.SelectMany(process => process.Goals).Distinct()
        .Where(goal => !FindsFor(goal).Any(find => find.Reached >= goal.Distance));

    public IEnumerable<SavedProgress> Running => Processes.Where(process => StateOf(process) == ShardState.Running);

    /// <summary>The time from the first start to the last save, pauses included.</summary>
    public TimeSpan Duration => Moments.Max() - Moments.Min();

    private IEnumerable<DateTime> Moments => Processes.SelectMany(process => new[] { process.Started, process.Saved })
        .Concat(Cells.SelectMany(cell => cell).Select(find => find.Place.Time));

    /// <summary>The state of each of a count of shards: the best of the processes that took it.</summary>
    /// <param name="count">The number of shards.</param>
    /// <param name="thisBuildOnly">
    /// Whether to doubt that another build has finished, since it may number the work differently.
    /// </param>
    public ShardState[] States(int count, bool thisBuildOnly = false)
    {
        var states = new ShardState[count];
        foreach (var shard in Processes.Where(process => process.Shard.Count == count).GroupBy(process => process.Shard.Index))
        {
            SavedProgress latest = shard.MaxBy(process => process.Saved)!;
            string build = thisBuildOnly ? SavedProgress.CurrentBuild : latest.Build;
            ShardState best = shard.Where(process => process.Build == build).Select(StateOf).DefaultIfEmpty().Max();
            states[shard.Key] = best >= ShardState.Running ? best
                : StateOf(latest) == ShardState.Stalled ? ShardState.Stalled
                : ShardState.Stopped;
        }
        return states;
    }

    /// <summary>When a cell first had each better distance, as the time since the run began.</summary>
    public IEnumerable<(TimeSpan Time, int Distance)> History(SavedFind[] cell)
    {
        DateTime start = Moments.Min();
        int best = 0;
        foreach (SavedFind find in cell.OrderBy(find => find.Place.Time))
        {
            if (find.Reached > best)
                yield return (find.Place.Time - start, best = find.Reached);
        }
    }

    private ShardState StateOf(SavedProgress process) => process.State switch
    {
        ShardState.Running when now - process.Saved > StallPeriods * SavedProgress.Period(process.Shard.Count) =>
            ShardState.Stalled,

        // A climb that ran out of candidates has more to do once another shard has made the hit.
        ShardState.Finished when Folder.Settings.Climbs() && process.Goals.Any(IsHit) => ShardState.Stopped,
        _ => process.State,
    };

    private bool IsHit(Goal goal) => FindsFor(goal).Lowest(goal.Distance) is not null;

    private SavedFind[] FindsFor(Goal goal) =>
        Cells.FirstOrDefault(cell => cell[0].Record.Field == goal.Field && cell[0].Record.Length == goal.Length) ?? [];
}
