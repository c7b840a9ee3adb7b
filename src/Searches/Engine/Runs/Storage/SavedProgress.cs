using FieldGen.Search;

namespace FieldGen.Runs;

/// <summary>All that one process has done. It replaces its one file every few seconds.</summary>
/// <param name="Shard">Its part of the run.</param>
/// <param name="Host">The machine.</param>
/// <param name="Build">Tells builds of the engine apart.</param>
/// <param name="Started">When it began.</param>
/// <param name="Saved">When it wrote this.</param>
/// <param name="State">Whether it has ended, and how.</param>
/// <param name="Candidates">How many it has tested.</param>
/// <param name="Goals">The distances asked for; in a climb, those at which it ended without a hit.</param>
/// <param name="Tracks">The blocks and chunks.</param>
internal sealed record SavedProgress(
    Shard Shard, string Host, string Build, DateTime Started, DateTime Saved, ShardState State, long Candidates,
    Goal[] Goals, SavedTrack[] Tracks)
{
    public static string CurrentBuild { get; } = typeof(SavedProgress).Module.ModuleVersionId.ToString("N");

    /// <summary>The time between saves. It grows with the run, to spare a shared file system.</summary>
    public static TimeSpan Period(int shards) => TimeSpan.FromSeconds(Math.Clamp(shards / 200.0, 1, 5));
}

/// <summary>The state of a shard, from the least hopeful to the most. A file holds only one of the last three.</summary>
internal enum ShardState
{
    Missing,
    Stalled,
    Stopped,
    Running,
    Finished,
}

/// <summary>A distance to reach in one cell of the table.</summary>
internal sealed record Goal(int Field, int Length, int Distance);

/// <summary>A <see cref="Track"/> as it is stored.</summary>
/// <param name="About">What the list is.</param>
/// <param name="Numbering">The name of the list.</param>
/// <param name="Shard">Whose turns are counted.</param>
/// <param name="Weight">The chunks hold no word lighter than this, so they count only beside a word that is no heavier.</param>
/// <param name="Done">Runs of turns, each as its first and the one after its last.</param>
/// <param name="Bookmarks">The blocks that are done in part.</param>
internal sealed record SavedTrack(
    string About, string Numbering, Shard Shard, int Weight, long[][] Done, Dictionary<long, Bookmark> Bookmarks);

/// <summary>The tallies of a whole pilot, which spare later processes from repeating it.</summary>
internal sealed record SavedPilot(string Numbering, int[][] Refuted);

/// <summary>A light word that a proof met.</summary>
/// <param name="Code">The fingerprint of the code.</param>
/// <param name="Word">The entries, as in a record.</param>
internal sealed record SavedWord(string Code, string Word);
