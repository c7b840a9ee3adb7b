using System.CommandLine;
using FieldGen.Cli.Commands.Runs;
using FieldGen.Cli.Commands.Search;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Formats;
using FieldGen.Runs;
using FieldGen.Search;

namespace FieldGen.Cli.Commands;

/// <summary>Finds a Hermitian self-dual code of high minimum distance, for one field and length or for many.</summary>
internal sealed class SearchCommand : ToolCommand, IResumable
{
    private readonly Option<TimeSpan?> time = CommonOptions.Time("Stop after this long, for all cells together.");
    private readonly Option<bool> listFamilies =
        new("--list-families") { Description = "List the symmetry families that fit, and stop." };

    private readonly Option<long?> threads = CommonOptions.Threads();
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly CellOptions sought;
    private readonly OutputOptions output;
    private readonly RunOptions run;

    public SearchCommand()
        : base("search", "Find a Hermitian self-dual code, and prove its distance.",
            "fieldgen search --field 121 --length 14 --distance 8")
    {
        sought = new(this);
        Options.Add(time);
        Options.Add(listFamilies);
        output = new(this, "Also save the code's record in this file.");
        run = new(this);
        Options.Add(threads);
        Options.Add(json);
    }

    public RunSettings Settings(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(listFamilies))
            throw new InputException("--list-families does no search, so it makes no run.");
        using var status = new StatusLine(terminal);
        sought.Cells(parsed, 1, terminal, status);
        if (sought.IsEndless(parsed) && parsed.GetValue(time) is null)
            terminal.Error.WriteLine($"Without --time, each shard climbs for only {CodeSearch.ClimbTime.TotalSeconds} s.");
        return sought.Settings(parsed);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        (int Field, int Length)[] places = sought.Places(parsed);
        if (parsed.GetValue(listFamilies))
        {
            return places is [var only]
                ? FieldDispatch.OverSquare(only.Field, new Families(terminal.Out, only.Length, parsed.GetValue(json)))
                : throw new InputException("--list-families takes one field and one length.");
        }

        using var status = new StatusLine(terminal);
        OutputFile? file = output.Check(parsed, name => run.HoldsAllOf(parsed, name));
        List<Cell> cells = sought.Cells(parsed, parsed.ThreadCount(threads), terminal, status);
        TimeSpan? budget = parsed.GetValue(time) ?? (sought.IsEndless(parsed) ? CodeSearch.ClimbTime : null);
        using RunJournal? journal =
            places.Length > 1 || run.AreGiven(parsed) ? run.Join(parsed, sought.Settings(parsed), terminal, status) : null;
        if (journal is null)
            cells[0].Search(null, budget, terminal.Interrupt);
        else
            Sweep.Run(cells, journal, budget);
        status.Clear();

        // Each copy is attempted even if another fails, so that a full disk or a closed pipe loses no find.
        CodeRecord[] records = [.. cells.Select(cell => cell.Best).OfType<CodeRecord>()];
        bool finished = cells.TrueForAll(cell => cell.IsFinished);
        try
        {
            journal?.Close(finished);
        }
        finally
        {
            Deliver(records, file, new CodePrinter(terminal.Out, parsed.GetValue(json)));
        }

        ExitStatus outcome = ExitStatus.Done;
        foreach (Cell cell in cells)
        {
            terminal.Error.Write(places.Length > 1 ? $"{cell}: " : "");
            outcome = outcome.Or(cell.Conclude(terminal));
        }
        if (journal is not null)
            RunOptions.NoteShard(journal, finished);
        return outcome;
    }

    private static void Deliver(CodeRecord[] records, OutputFile? file, CodePrinter printer)
    {
        try
        {
            if (records is not [])
                file?.Write(records);
        }
        finally
        {
            Array.ForEach(records, printer.Print);
        }
    }

    private sealed class Families(TextWriter output, int length, bool json) : IQuadraticWork<ExitStatus>
    {
        public ExitStatus Run<T>()
            where T : unmanaged, IQuadraticField<T>
        {
            FamilyList.Print<T>(output, length, json);
            return ExitStatus.Done;
        }
    }
}
