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
    private readonly Option<long?> length = CommonOptions.Integer("--length", "N", "Print the code of this length.", 2, CodeSearch.MaxLength);
    private readonly Option<bool> verify = new("--verify") { Description = "Prove every entry again from its matrix, without its symmetry." };
    private readonly Option<string?> extend = new("--extend")
    {
        HelpName = "FOLDER",
        Description = "Search each cell for a better code than this catalogue folder has, and store what is found there.",
    };

    private readonly Option<string?> from = new("--from") { HelpName = "FILE", Description = "With --extend: take the records in this file, and do not search." };
    private readonly Option<TimeSpan?> time = CommonOptions.Time("The time for each proof, or with --extend for each next distance (default: 10).");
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

        CodeRecord[] records = found
            ?? [.. (order is null ? BestCodes.All : BestCodes.Over(order.Value)).Where(record => record.Length == (n ?? record.Length))];
        if (records.Length == 0)
        {
            throw new InputException("The catalogue has no such entry. It covers the even lengths up to 40 over the fields of order " +
                $"{string.Join(", ", BestCodes.Fields)}, and up to 68 over GF(4).");
        }
        return parsed.GetValue(verify) ? Verify(records, parsed, terminal) : Show(records, n is not null, parsed.GetValue(json), terminal);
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

    private ExitStatus Verify(CodeRecord[] records, ParseResult parsed, Terminal terminal)
    {
        var options = new DistanceOptions { Threads = parsed.ThreadCount(threads), TimeLimit = parsed.GetValue(time) };
        int confirmed = 0;
        foreach (CodeRecord record in records.TakeWhile(_ => !terminal.Interrupt.IsCancellationRequested))
        {
            CodeRecord proven = PlainProof.Of(record, options, terminal);
            bool holds = proven.IsHermitianSelfDual && proven.LowerBound <= record.LowerBound && record.UpperBound <= proven.UpperBound;
            confirmed += holds && proven.Distance is not null ? 1 : 0;
            string verdict = !holds ? "FALSE" : proven.Distance is null ? $"unfinished, {proven.LowerBound} <= d <= {proven.UpperBound}" : "proven";
            terminal.Out.WriteLine(parsed.GetValue(json) ? proven.ToJson() : $"GF({record.Field}) length {record.Length}, listed as {record.Distance}: {verdict}");
        }
        terminal.Error.WriteLine($"{confirmed} of {records.Length} entries are proven.");
        return confirmed == records.Length ? ExitStatus.Done : ExitStatus.NotReached;
    }

    private ExitStatus Extend(string folder, CodeRecord[]? found, int? order, int? n, ParseResult parsed, Terminal terminal)
    {
        var builder = new CatalogueBuilder(new(folder), terminal, parsed.ThreadCount(threads), parsed.GetValue(json));
        if (parsed.GetValue(from) is { } file)
            found = [.. found ?? [], .. CatalogueFolder.ReadRecords(file)];
        if (found is not null)
        {
            foreach (CodeRecord record in found)
                builder.Offer(record);
            return ExitStatus.Done;
        }
        foreach (int each in order is null ? BestCodes.Fields : [order.Value])
        {
            foreach (int cell in (n is null ? BestCodes.Lengths(each) : [n.Value]).TakeWhile(_ => !terminal.Interrupt.IsCancellationRequested))
                builder.Improve(each, cell, parsed.GetValue(seed) ?? 1, parsed.GetValue(time) ?? DefaultSearchTime);
        }
        return ExitStatus.Done;
    }
}
