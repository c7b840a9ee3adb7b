using System.CommandLine;
using FieldGen.Cli.Commands.Runs;
using FieldGen.Cli.Shell;

namespace FieldGen.Cli.Commands;

/// <summary>Merges the shards of a run folder, and shows how far they are and what they have found.</summary>
internal sealed class StatusCommand : ToolCommand
{
    private readonly Argument<string> folder = new("FOLDER") { Description = "The folder that was given to --run." };
    private readonly Option<TimeSpan?> time = CommonOptions.Time("The time for proving the best codes again (default: 1).");
    private readonly Option<long?> threads = CommonOptions.Threads();
    private readonly Option<bool> json = CommonOptions.Json();

    public StatusCommand()
        : base("status", "Show the progress and the best code of a run.",
            "fieldgen search --field 9 --length 12 --distance 6 --run first && fieldgen status first")
    {
        Arguments.Add(folder);
        foreach (Option option in (Option[])[time, threads, json])
            Options.Add(option);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) =>
        new RunStatus(RunCodes.Open(parsed.GetRequiredValue(folder), terminal), terminal, parsed.GetValue(json))
            .Print(
                new() { Threads = parsed.ThreadCount(threads), TimeLimit = parsed.GetValue(time) ?? RunStatus.DefaultCheckTime });
}
