using System.CommandLine;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Runs;

/// <summary>A command whose work a run folder can hold.</summary>
internal interface IResumable
{
    /// <summary>Refuses whatever the command would, and gives the settings of its run, without doing the work.</summary>
    RunSettings Settings(ParseResult parsed, Terminal terminal);
}

/// <summary>The options --run and --shard of a command.</summary>
internal sealed class RunOptions
{
    private readonly Option<string?> folder = new("--run")
    {
        HelpName = "FOLDER",
        Description = "Keep the work in this folder; the same command then resumes it.",
    };

    private readonly Option<Shard?> shard = CommonOptions.Parsed<Shard?>(
        "--shard", "I/COUNT", "Do only part I, from 0, of COUNT parts; status merges them.",
        text => Shard.Parse(text)
            ?? throw new InputException($"must be I/COUNT with 0 <= I < COUNT <= {Shard.MostCount}, such as 0/4"));

    public RunOptions(Command command)
    {
        command.Options.Add(folder);
        command.Options.Add(shard);
    }

    public bool AreGiven(ParseResult parsed) => parsed.GetValue(folder) is not null || parsed.GetValue(shard) is not null;

    /// <summary>Whether a file has only finds of the run, as when the same command wrote it before it was stopped.</summary>
    public bool HoldsAllOf(ParseResult parsed, string file)
    {
        if (parsed.GetValue(folder) is not string path || !RunFolder.Exists(path) || !File.Exists(file)
            || new FileInfo(file).Length == 0)
        {
            return false;
        }
        var run = new RunSummary(new RunFolder(path, _ => { }));
        HashSet<string> finds = [.. run.Cells.SelectMany(cell => cell).Select(find => find.Record.ToJson())];
        return File.ReadLines(file).All(finds.Contains);
    }

    /// <summary>Joins the run, or without --run begins one that lives in memory.</summary>
    public RunJournal Join(ParseResult parsed, RunSettings settings, Terminal terminal, StatusLine status)
    {
        RunFolder? opened = parsed.GetValue(folder) is string path ? RunFolder.For(path, settings, Tell) : null;
        return new(opened, parsed.GetValue(shard) ?? Shard.Whole, Tell, terminal.Interrupt);

        void Tell(string message)
        {
            lock (status)
            {
                status.Clear();
                terminal.Error.WriteLine(message);
            }
        }
    }

    /// <summary>Says that what a shard reports is only a part of its run.</summary>
    public static void NoteShard(RunJournal journal, bool finished)
    {
        if (journal.Shard.Count > 1)
        {
            journal.Tell($"Shard {journal.Shard} has {(finished ? "finished its part" : "more to do")}; "
                + (journal.Folder is null
                ? "without --run, nothing merges it with the others."
                : $"fieldgen status merges the shards of {journal.Folder}."));
        }
    }
}
