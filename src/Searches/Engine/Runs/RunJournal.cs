using FieldGen.Codes;

namespace FieldGen.Runs;

/// <summary>One process's part in a run. A thread of its own saves what it has done and reads what others have found.</summary>
internal sealed class RunJournal : IDisposable
{
    // A shared file system may fail for a moment; after this many failures in a row, further work would only be lost.
    private const int MostFailures = 3;

    private readonly DateTime started = DateTime.UtcNow;
    private readonly string name;
    private readonly ManualResetEventSlim closing = new();
    private readonly CancellationTokenSource stop;
    private readonly Thread? keeper;
    private int files;

    /// <param name="folder">The folder, or null to remember the work in memory only.</param>
    /// <param name="shard">This process's part.</param>
    /// <param name="tell">Takes messages for the user, on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public RunJournal(RunFolder? folder, Shard shard, Action<string> tell, CancellationToken cancellation)
    {
        (Folder, Shard, Tell, stop) = (folder, shard, tell, CancellationTokenSource.CreateLinkedTokenSource(cancellation));
        name = $"{shard.Index}-of-{shard.Count}.{Guid.NewGuid().ToString("N")[..12]}";
        Tracks = new([.. (folder?.LoadProgress(shard) ?? []).SelectMany(progress => progress.Tracks)], tell);
        Finds = new(folder, RunFolder.Finds, SavedFind.Parse);
        Words = new(folder, RunFolder.Words, RunJson.Read<SavedWord>);
        Pilots = new(folder, RunFolder.Pilots, RunJson.Read<SavedPilot>);
        if (folder is null)
            return;
        Refresh();
        Save(ShardState.Running);
        (keeper = new(Keep) { IsBackground = true }).Start();
    }

    /// <summary>Raised after the shelves were read, and before they are written.</summary>
    public event Action? Exchanging;

    public RunFolder? Folder { get; }

    public Shard Shard { get; }

    public Action<string> Tell { get; }

    /// <summary>Set by the caller's token, or when the folder can no longer be written.</summary>
    public CancellationToken Stop => stop.Token;

    public TrackBook Tracks { get; }

    public Shelf<SavedFind> Finds { get; }

    public Shelf<SavedWord> Words { get; }

    public Shelf<SavedPilot> Pilots { get; }

    public long Candidates { get; set; }

    /// <inheritdoc cref="SavedProgress.Goals"/>
    public Goal[] Goals { get; set; } = [];

    /// <summary>The ending of a file name that no other file has.</summary>
    public string NewName() => $"{name}-{Interlocked.Increment(ref files)}";

    public void Refresh()
    {
        Finds.Refresh();
        Words.Refresh();
    }

    /// <summary>
    /// Does something to the folder; if that fails, the keeper or the last save will meet the fault and report it.
    /// </summary>
    public static bool Try(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Saves for the last time.</summary>
    /// <param name="finished">Whether this shard has nothing left to do.</param>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public void Close(bool finished)
    {
        StopKeeper();
        Save(finished ? ShardState.Finished : ShardState.Stopped);
    }

    public void Dispose()
    {
        StopKeeper();
        closing.Dispose();
        stop.Dispose();
    }

    private void StopKeeper()
    {
        closing.Set();
        keeper?.Join();
    }

    private void Keep()
    {
        for (int failures = 0; !closing.Wait(SavedProgress.Period(Shard.Count));)
        {
            failures = Try(Refresh) & Try(() => Save(ShardState.Running)) ? 0 : failures + 1;
            if (failures != MostFailures)
                continue;

            // The messages may go to the same full disk.
            Try(() => Tell($"{Folder} can no longer be used, so the work stops; what was saved before is safe."));
            stop.Cancel();
        }
    }

    private void Save(ShardState state)
    {
        // The tracks are taken first and written last, so that the words they rely on reach the disk before them.
        var progress = new SavedProgress(
            Shard, Environment.MachineName, SavedProgress.CurrentBuild, started, DateTime.UtcNow, state,
            Candidates, Goals, Tracks.Save());
        Exchanging?.Invoke();
        Finds.Save();
        Words.Save();
        Pilots.Save();
        Folder?.Save(RunFolder.Progress, name, RunJson.Write(progress));
    }
}
