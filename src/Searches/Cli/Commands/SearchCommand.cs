using System.CommandLine;
using FieldGen.Cli.Commands.Search;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Formats;
using FieldGen.Search;

namespace FieldGen.Cli.Commands;

/// <summary>Finds a Hermitian self-dual code of high minimum distance.</summary>
internal sealed class SearchCommand : ToolCommand
{
    private readonly Option<long?> field = CommonOptions.Integer("--field", "Q", "The order of the field: a square, such as 121.", 2);
    private readonly Option<long?> length = CommonOptions.Integer("--length", "N", "The length of the code: even.", 2, CodeSearch.MaxLength);
    private readonly Option<long?> distance =
        CommonOptions.Integer("--distance", "D", "Stop at the first code that reaches this. Without it, climb for 10 s.", 1);
    private readonly Option<long?> candidates = CommonOptions.Integer("--candidates", "COUNT", "Try only this many for a distance.", 1, long.MaxValue);
    private readonly Option<TimeSpan?> time = CommonOptions.Time("Stop after this long.");
    private readonly Option<bool> listFamilies = new("--list-families") { Description = "List the symmetry families that fit, and stop." };
    private readonly Option<long?> threads = CommonOptions.Threads();
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly MethodOptions method;
    private readonly OutputOptions output;

    public SearchCommand()
        : base("search", "Find a Hermitian self-dual code, and prove its distance.", "fieldgen search --field 121 --length 14 --distance 8")
    {
        field.Required = length.Required = true;
        foreach (Option option in (Option[])[field, length, distance, time, candidates])
            Options.Add(option);
        method = new(this);
        Options.Add(listFamilies);
        output = new(this, "Also save the code's record in this file.");
        Options.Add(threads);
        Options.Add(json);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) =>
        FieldDispatch.OverSquare((int)parsed.GetValue(field)!, new Work(this, parsed, terminal));

    private ExitStatus Search<T>(ParseResult parsed, Terminal terminal)
        where T : unmanaged, IQuadraticField<T>
    {
        if (parsed.GetValue(listFamilies))
        {
            FamilyList.Print<T>(terminal.Out, (int)parsed.GetValue(length)!, parsed.GetValue(json));
            return ExitStatus.Done;
        }

        OutputFile? file = output.Check(parsed);
        using var status = new StatusLine(terminal);
        SearchOptions<T> options = method.For<T>(parsed, (int)parsed.GetValue(length)!) with
        {
            Distance = (int?)parsed.GetValue(distance),
            TimeLimit = parsed.GetValue(time),
            Candidates = parsed.GetValue(candidates),
            Threads = parsed.ThreadCount(threads),
            Progress = progress => status.Show(SearchMessages.Progress(progress)),
        };
        SearchResult<T> result = CodeSearch.Run(options, terminal.Interrupt);
        status.Clear();
        if (result.Best is { } best)
        {
            var record = CodeRecord.Of(best.Code, best.Distance, best.Recipe);

            // Each copy is attempted even if the other fails, so that a full disk or a closed pipe loses no find.
            try
            {
                file?.Write([record]);
            }
            finally
            {
                new CodePrinter(terminal.Out, parsed.GetValue(json)).Print(record);
            }
        }
        return SearchMessages.Conclude(terminal, options, result);
    }

    private sealed class Work(SearchCommand command, ParseResult parsed, Terminal terminal) : IQuadraticWork<ExitStatus>
    {
        public ExitStatus Run<T>()
            where T : unmanaged, IQuadraticField<T> => command.Search<T>(parsed, terminal);
    }
}
