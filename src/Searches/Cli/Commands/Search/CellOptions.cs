using System.CommandLine;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Runs;
using FieldGen.Search;

namespace FieldGen.Cli.Commands.Search;

/// <summary>The options of <c>search</c> that say what is sought. They are the settings of its run folder.</summary>
internal sealed class CellOptions
{
    private readonly Option<int[]?> fields = CommonOptions.Parsed(
        "--field", "Q", "The order of the field: a square, such as 121, or several, such as 16,25.",
        text => NumberList.Parse(text, 2, int.MaxValue, null)
            ?? throw new InputException("must be the order of a field as a whole number, such as 121, or a list such as 16,25"));

    private readonly Option<int[]?> lengths = CommonOptions.Parsed(
        "--length", "N", "The length of the code: even. Several are written 20,24 or 20..40.",
        text => NumberList.Parse(text, 2, CodeSearch.MaxLength, int.IsEvenInteger)
            ?? throw new InputException(
                $"must be a whole number from 2 to {CodeSearch.MaxLength}, or even ones such as 20,24 or 20..40"));

    private readonly Option<long?> distance =
        CommonOptions.Integer("--distance", "D", "Stop at the first code that reaches this. Without it, climb for 10 s.", 1);

    private readonly Option<bool> beat =
        new("--beat") { Description = "Aim above the catalogue and the published lower bound." };

    private readonly Option<long?> candidates =
        CommonOptions.Integer("--candidates", "COUNT", "Try only this many for a distance.", 1, long.MaxValue);

    private readonly MethodOptions method;
    private readonly Option[] all;

    public CellOptions(Command command)
    {
        int before = command.Options.Count;
        fields.Required = lengths.Required = true;
        foreach (Option option in (Option[])[fields, lengths, distance, beat, candidates])
            command.Options.Add(option);
        method = new(command);
        all = [.. command.Options.Skip(before)];
    }

    public (int Field, int Length)[] Places(ParseResult parsed) =>
        [.. parsed.GetValue(fields)!.SelectMany(field => parsed.GetValue(lengths)!.Select(length => (field, length)))];

    /// <summary>Whether the search would never end without a time limit of its own.</summary>
    public bool IsEndless(ParseResult parsed) =>
        parsed.GetValue(distance) is null && parsed.GetValue(candidates) is null && !parsed.GetValue(beat);

    public RunSettings Settings(ParseResult parsed)
    {
        var given = new Dictionary<string, string>();
        foreach (Option option in all)
        {
            if (parsed.GetResult(option) is not { Implicit: false } result)
                continue;
            object? value = result.GetValueOrDefault<object?>();
            if (value is null or false)
                continue;
            given[option.Name] = value switch
            {
                true => "",
                int[] numbers => string.Join(',', numbers),
                long or Enum => $"{value}".ToLowerInvariant(),
                _ => string.Join(' ', result.Tokens.Select(token => token.Value)),
            };
        }
        given.TryAdd("--seed", "1");
        return new("search", given);
    }

    /// <summary>The cells to search. A sweep leaves out, with a message, those that the other options do not fit.</summary>
    /// <exception cref="InputException">No cell is left.</exception>
    public List<Cell> Cells(ParseResult parsed, int threads, Terminal terminal, StatusLine status)
    {
        if (parsed.GetValue(beat) && parsed.GetValue(distance) is not null)
            throw new InputException("--beat chooses the distance, so it does not go with --distance.");
        (int Field, int Length)[] places = Places(parsed);
        Array.ForEach(parsed.GetValue(lengths)!, CodeSearch.CheckLength);
        (List<Cell> cells, List<string> misfits) = ([], []);
        var row = new Row(this, parsed, threads, status, places.Length > 1 ? misfits : null);
        foreach (int field in parsed.GetValue(fields)!)
            cells.AddRange(FieldDispatch.OverSquare(field, row));
        if (cells is [])
            throw new InputException($"No cell can be searched. {misfits[0]}");
        misfits.ForEach(terminal.Error.WriteLine);
        return cells;
    }

    private sealed class Row(CellOptions given, ParseResult parsed, int threads, StatusLine status, List<string>? misfits)
        : IQuadraticWork<List<Cell>>
    {
        public List<Cell> Run<T>()
            where T : unmanaged, IQuadraticField<T>
        {
            var cells = new List<Cell>();
            foreach (int length in parsed.GetValue(given.lengths)!)
            {
                string place = $"GF({T.Order}) length {length}", prefix = misfits is null ? "" : place + ": ";
                try
                {
                    SearchOptions<T> options = given.method.For<T>(parsed, length) with
                    {
                        Distance = parsed.GetValue(given.beat)
                            ? Cell.DistanceToBeat(T.Order, length)
                            : (int?)parsed.GetValue(given.distance),
                        Candidates = parsed.GetValue(given.candidates),
                        Threads = threads,
                        FallsBack = misfits is null,
                        Progress = progress => status.Show(prefix + SearchMessages.Progress(progress)),
                    };
                    CodeSearch.Check(options);
                    cells.Add(new Cell<T>(options));
                }
                catch (InputException misfit) when (misfits is not null)
                {
                    misfits.Add($"{place} is left out: {misfit.Message}");
                }
            }
            return cells;
        }
    }
}
