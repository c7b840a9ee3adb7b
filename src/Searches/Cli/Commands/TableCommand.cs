using System.CommandLine;
using FieldGen.Catalogue;
using FieldGen.Cli.Commands.Runs;
using FieldGen.Cli.Commands.Search;
using FieldGen.Cli.Commands.Table;
using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;
using FieldGen.Search;

namespace FieldGen.Cli.Commands;

/// <summary>Shows, proves again or extends the catalogue of best codes.</summary>
internal sealed class TableCommand : ToolCommand
{
    private static readonly TimeSpan DefaultSearchTime = TimeSpan.FromSeconds(10);

    private readonly Argument<string?> run = RunCodes.Folder("Show the best codes of this run folder, not of the catalogue.");
    private readonly Option<long?> field = CommonOptions.Integer("--field", "Q", "Only this field.", 2);
    private readonly Option<long?> length =
        CommonOptions.Integer("--length", "N", "Print the code of this length.", 2, CodeSearch.MaxLength);

    private readonly Option<bool> verify =
        new("--verify") { Description = "Prove every entry again from its matrix, without its symmetry." };

    private readonly Option<string?> extend = new("--extend")
    {
        HelpName = "FOLDER",
        Description = "Search each cell for a better code than this catalogue folder has, and store what is found there.",
    };

    private readonly Option<string?> from = new("--from")
    {
        HelpName = "FILE",
        Description = "With --extend: take the records in this file, and do not search.",
    };

    private readonly Option<TimeSpan?> time = CommonOptions.Time(
        "The time for each proof (default: no limit), or when --extend searches, for each next distance (default: 10).");

    private readonly Option<long?> seed = CommonOptions.Seed(), threads = CommonOptions.Threads();
    private readonly Option<bool> json = CommonOptions.Json();

    public TableCommand()
        : base("table", "Show our best codes beside the paper's and the published bounds.", "fieldgen table --field 49")
    {
        Arguments.Add(run);
        foreach (Option option in (Option[])[field, length, verify, extend, from, time, seed, threads, json])
            Options.Add(option);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        (int? order, int? n) = ((int?)parsed.GetValue(field), (int?)parsed.GetValue(length));
        if (n is not null)
            CodeSearch.CheckLength(n.Value);
        CodeRecord[]? found = parsed.GetValue(run) is { } path ? RunCodes.Best(RunCodes.Open(path, terminal), order, n) : null;
        if (parsed.GetValue(extend) is { } folder)
            return Extend(folder, found, order, n, parsed, terminal);
        if (parsed.GetValue(from) is not null)
            throw new InputException("--from goes with --extend.");

        CodeRecord[] records = found ?? Listed(order, n);
        return parsed.GetValue(verify)
            ? EntryCheck.Run(records, Limits(parsed), parsed.GetValue(json), terminal)
            : Show(records, n is not null, parsed.GetValue(json), terminal);
    }

    private static CodeRecord[] Listed(int? order, int? n)
    {
        IEnumerable<CodeRecord> overField = order is null ? BestCodes.All : BestCodes.Over(order.Value);
        CodeRecord[] records = [.. overField.Where(record => n is null || record.Length == n)];
        if (records is not [])
            return records;
        throw new InputException(
            "The catalogue has no such entry. It covers the even lengths up to 40 over the fields of order " +
            $"{string.Join(", ", BestCodes.Fields)}, and up to 68 over GF(4).");
    }

    private static ExitStatus Show(CodeRecord[] records, bool inFull, bool json, Terminal terminal)
    {
        if (!inFull && !json)
        {
            CodeTable.Print(terminal, records);
            return ExitStatus.Done;
        }
        var printer = new CodePrinter(terminal.Out, json);
        foreach (CodeRecord record in records)
        {
            printer.Print(record);
            if (!json && record.Distance is int distance)
                terminal.Error.WriteLine(Standing.Describe(record.Field, record.Length, distance));
        }
        return ExitStatus.Done;
    }

    private DistanceOptions Limits(ParseResult parsed) =>
        new() { Threads = parsed.ThreadCount(threads), TimeLimit = parsed.GetValue(time) };

    private ExitStatus Extend(string folder, CodeRecord[]? found, int? order, int? n, ParseResult parsed, Terminal terminal)
    {
        var builder = new CatalogueBuilder(new(folder), terminal, parsed.ThreadCount(threads), parsed.GetValue(json));
        if (parsed.GetValue(from) is { } file)
            found = [.. found ?? [], .. CatalogueFolder.ReadRecords(file)];
        ExitStatus status = ExitStatus.Done;
        if (found is not null)
        {
            foreach (CodeRecord record in found.TakeWhile(_ => !terminal.Interrupt.IsCancellationRequested))
                status = status.Or(builder.Offer(record, parsed.GetValue(time)));
            return status;
        }
        var cells =
            from each in order is null ? BestCodes.Fields : [order.Value]
            from cell in n is null ? BestCodes.Lengths(each) : [n.Value]
            select (each, cell);
        foreach ((int each, int cell) in cells.TakeWhile(_ => !terminal.Interrupt.IsCancellationRequested))
            builder.Improve(each, cell, parsed.GetValue(seed) ?? 1, parsed.GetValue(time) ?? DefaultSearchTime);
        return status;
    }
}
