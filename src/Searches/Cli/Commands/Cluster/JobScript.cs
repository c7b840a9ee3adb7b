using FieldGen.Cli.Shell;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Cluster;

/// <summary>The script of one job array.</summary>
/// <param name="Folder">The full path of the run folder.</param>
/// <param name="Command">search or verify, and its arguments.</param>
/// <param name="Count">The number of shards in the run.</param>
/// <param name="First">The shard of index 0; a run with more shards than an array may have takes several arrays.</param>
/// <param name="Shards">The shards to run.</param>
internal sealed record JobScript(string Folder, string[] Command, int Count, int First, int[] Shards)
{
    /// <summary>The part of a run folder that holds the scripts and the tasks' output.</summary>
    public const string Part = "slurm";

    /// <summary>Whether the command says itself how many threads it takes.</summary>
    public bool HasThreads { get; init; }

    /// <summary>
    /// Slurm lists a job with its script's name, which thus tells whose job it is even after job numbers are reused.
    /// </summary>
    public string Name { get; } = $"fieldgen-{Count}-{First}-{Guid.NewGuid().ToString("N")[..12]}.sh";

    public string ArrayOption => $"--array={NumberList.Spell(Shards.Select(shard => shard - First))}";

    private string Threads => HasThreads ? "" : " --threads \"$SLURM_CPUS_ON_NODE\"";

    /// <summary>The tasks in Slurm's queue that belong to a run folder.</summary>
    public static List<(string Job, Shard Shard)> Queued(string folder) => [.. Slurm.Queue()
        .Where(task => File.Exists(Path.Combine(folder, Part, task.Script)))
        .SelectMany(task => task.Script.Split('-') is ["fieldgen", string count, string first, _]
            && Shard.Parse($"{first}/{count}") is { } start
                ? new[] { (task.Job, start with { Index = start.Index + task.Index }) }
                : [])];

    /// <summary>Text as one word of the shell.</summary>
    public static string Quote(string text) =>
        text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || "-_./,=:".Contains(c))
            ? text
            : $"'{text.Replace("'", @"'\''")}'";

    // The shell opens the log, since Slurm would read % and \ in a path as patterns. With exec, Slurm's SIGTERM reaches the tool.
    public override string ToString() => $$"""
        #!/bin/sh
        #SBATCH --job-name=fieldgen
        #SBATCH {{ArrayOption}}
        #SBATCH --requeue
        #SBATCH --output=/dev/null
        shard=$(({{First}} + SLURM_ARRAY_TASK_ID))
        folder={{Quote(Folder)}}
        exec >>"$folder/{{Part}}/$shard-of-{{Count}}.log" 2>&1
        cd {{Quote(Environment.CurrentDirectory)}} || exit 2
        exec {{Words([.. Launcher(), Command[0]])}} --run "$folder" --shard "$shard/{{Count}}"{{Threads}} \
          {{Words(Command[1..])}}

        """;

    private static string Words(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string[] Launcher() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, "fieldgen.dll")]
        : [Environment.ProcessPath!];
}
