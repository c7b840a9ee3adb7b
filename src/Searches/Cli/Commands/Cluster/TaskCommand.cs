using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using FieldGen.Cli.Commands.Runs;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Cluster;

/// <summary>
/// The command that each task runs. It is checked here, so that a mistake shows now and not after hours in the queue.
/// </summary>
internal sealed class TaskCommand
{
    private readonly ParseResult parsed;

    /// <exception cref="InputException">The command would be refused, or cannot be run by many tasks.</exception>
    public TaskCommand(string[] words, Terminal terminal)
    {
        (Words, parsed) = (words, Tool.Parse(words));
        if (parsed.CommandResult.Command is not (IResumable and Command) || parsed.CommandResult.Command.Name != words[0])
            throw new InputException(
                "cluster submit needs search or verify after --, as in: -- search --field 16 --length 24 --beat");
        if (parsed.Action is ParseErrorAction)
            throw new InputException(parsed.Errors[^1].Message);
        if (parsed.Action != parsed.CommandResult.Command.Action)
            throw new InputException("The command after -- would only print its help.");
        if (Array.Find(["--run", "--shard"], Has) is string own)
            throw new InputException($"Leave {own} out of the command after --; cluster submit gives it to each task.");
        if (Has("--out"))
            throw new InputException("The tasks cannot share --out; status --json prints the run's record.");
        if (parsed.Tokens.Any(token => token is { Type: TokenType.Argument, Value: "-" }))
            throw new InputException("The tasks cannot read standard input; give a file that they can all see.");
        Settings = ((IResumable)parsed.CommandResult.Command).Settings(parsed, terminal);
    }

    public string[] Words { get; }

    public RunSettings Settings { get; }

    public bool HasThreads => Has("--threads");

    public bool Json => Has("--json");

    private bool Has(string name) =>
        parsed.CommandResult.Children.OfType<OptionResult>().Any(result => result.Option.Name == name && !result.Implicit);
}
