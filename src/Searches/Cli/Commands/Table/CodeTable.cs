using FieldGen.Catalogue;
using FieldGen.Cli.Shell;
using FieldGen.Formats;
using Spectre.Console;

namespace FieldGen.Cli.Commands.Table;

/// <summary>Prints self-dual codes beside the paper's and the published bounds.</summary>
internal static class CodeTable
{
    // Wide enough for every row, so that none is folded in a pipe or a narrow window.
    private const int Width = 120;

    public static void Print(Terminal terminal, IReadOnlyList<CodeRecord> records)
    {
        var table = new Spectre.Console.Table().Border(TableBorder.None);
        foreach (string title in (string[])["field", "length", "ours", "paper", "listed"])
            table.AddColumn(title, column => column.RightAligned());
        table.AddColumns("vs paper", "vs listed", "quantum code", "");
        foreach (CodeRecord record in records)
        {
            int? paper = PaperBest.For(record.Field, record.Length);
            PublishedBounds? bounds = PublishedBounds.For(record.Field, record.Length);
            int q = (int)Math.Sqrt(record.Field);
            table.AddRow(
                $"{record.Field}",
                $"{record.Length}",
                record.Distance is int distance ? $"{distance}" : $"≥ {record.LowerBound}",
                $"{paper}",
                bounds is null ? "" : bounds.Lower == bounds.Upper ? $"{bounds.Lower}" : $"{bounds.Lower}-{bounds.Upper}",
                Gap(record.Distance - paper),
                Gap(record.Distance - bounds?.Lower),
                record.Distance is null ? "" : Markup.Escape($"[[{record.Length},0,{record.Distance}]]_{q}"),
                record.Distance == record.Dimension + 1 ? $"MDS, AME({record.Length},{q})" : "");
        }

        IAnsiConsole console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(terminal.Out),
            Ansi = terminal.OutIsLive ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = terminal.OutIsLive ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Width;
        console.Write(table);
        terminal.Out.WriteLine();
        terminal.Out.WriteLine("paper:  Lin Sok, Construction of optimal Hermitian self-dual codes from unitary matrices.");
        terminal.Out.WriteLine($"listed: bounds on [[n,0,d]]_q as of {PublishedBounds.Date}, from {PublishedBounds.Source}.");
        terminal.Out.WriteLine(
            "        They count additive codes too, and they move: ahead means above the lower bound listed on that date.");
        terminal.Out.WriteLine($"Against the paper: {Tally(record => PaperBest.For(record.Field, record.Length))}. " +
            $"Against the listed lower bound: {Tally(record => PublishedBounds.For(record.Field, record.Length)?.Lower)}.");

        string Tally(Func<CodeRecord, int?> theirs) =>
            $"{records.Count(record => record.Distance > theirs(record))} ahead, " +
            $"{records.Count(record => record.Distance - theirs(record) == 0)} level, " +
            $"{records.Count(record => record.Distance < theirs(record))} behind";
    }

    private static string Gap(int? gap) => gap switch
    {
        null => "",
        0 => "level",
        > 0 => $"[green]ahead +{gap}[/]",
        _ => $"[red]behind {gap}[/]",
    };
}
