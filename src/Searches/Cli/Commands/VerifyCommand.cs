using System.CommandLine;
using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Distance;
using FieldGen.Formats;

namespace FieldGen.Cli.Commands;

/// <summary>
/// Prints the dimension, self-duality and distance of every code in some files, and checks what the files claim.
/// </summary>
internal sealed class VerifyCommand : ToolCommand
{
    private readonly Argument<string[]> paths = InputOptions.Files();
    private readonly Option<TimeSpan?> time =
        CommonOptions.Time("The time for each code; an unfinished one is printed with its bounds.");
    private readonly Option<long?> threads = CommonOptions.Threads();
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly InputOptions input;

    public VerifyCommand()
        : base("verify", "Prove the parameters of the codes in a file, and check what it claims.",
            "echo '1 0 0 1 w w; 0 1 0 w 1 w; 0 0 1 w w 1' | fieldgen verify - --field 4")
    {
        Arguments.Add(paths);
        input = new InputOptions(this);
        Options.Add(time);
        Options.Add(threads);
        Options.Add(json);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        CodeFiles files = input.Open(parsed, terminal);
        var limits = new DistanceOptions { Threads = parsed.ThreadCount(threads), TimeLimit = parsed.GetValue(time) };
        var checker = new CodeChecker(terminal, limits);
        var printer = new CodePrinter(terminal.Out, parsed.GetValue(json));
        foreach (CodeInFile found in files.Read(parsed.GetRequiredValue(paths)))
        {
            CodeRecord record = checker.Check(found);
            printer.Print(record);
            if (record.LowerBound != record.UpperBound)
                checker.ReportBounds(record);
        }
        return files.Status.Or(checker.Status);
    }
}
