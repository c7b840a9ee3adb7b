using System.CommandLine;
using System.Text.Json.Nodes;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;
using FieldGen.Search;

namespace FieldGen.Cli.Commands.Construct;

/// <summary>What the constructions share: reading their input, proving each code's distance, and printing it.</summary>
internal abstract class ConstructionCommand : ToolCommand
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(60);

    private readonly Argument<string[]> files = InputOptions.Files();
    private readonly InputOptions? input;
    private readonly OutputOptions output;
    private readonly Option<long?> field, seed = CommonOptions.Seed(), threads = CommonOptions.Threads();
    private readonly Option<TimeSpan?> time = CommonOptions.Time("The limit on the proof of each distance (default: 60).");
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly Option<bool> noDistance =
        new("--no-distance") { Description = "Print the code without seeking its distance." };

    /// <param name="name">The construction's name.</param>
    /// <param name="description">Its formula.</param>
    /// <param name="example">The arguments of an example.</param>
    /// <param name="reads">What its files hold, or null if it takes none.</param>
    /// <param name="needsFile">Whether there must be a file.</param>
    protected ConstructionCommand(string name, string description, string example, string? reads = null, bool needsFile = false)
        : base(name, description, $"fieldgen construct {name} {example}")
    {
        if (reads is not null)
        {
            files.Description = reads + ", in any format; - is standard input.";
            files.Arity = needsFile ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
            Arguments.Add(files);
            input = new(this);
        }
        field = input?.Field ?? With(CommonOptions.Integer("--field", "Q", "The order q² of the field.", 2));
        output = new(this, "Also write the codes to this file, as JSON records.");
        foreach (Option option in new Option[] { seed, time, noDistance, threads, json })
            Options.Add(option);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        OutputFile? file = output.Check(parsed);
        var results = new Results(this, terminal, new CodePrinter(terminal.Out, parsed.GetValue(json)), file is null ? null : []);
        var random = new SeededRandom(parsed.GetValue(seed) ?? 1);
        DistanceOptions? distance = parsed.GetValue(noDistance)
            ? null
            : new() { Threads = parsed.ThreadCount(threads), TimeLimit = parsed.GetValue(time) ?? DefaultTime };
        void Apply(int order, CodeInFile[] inputs) =>
            FieldDispatch.OverSquare(order, new Work(results, new Job(parsed, inputs, random, distance, terminal.Interrupt)));

        if (input is not null && parsed.GetValue(files) is { Length: > 0 } paths)
        {
            CodeFiles reader = input.Open(parsed, terminal);
            foreach (CodeInFile[] inputs in Group(reader, paths, parsed))
            {
                try
                {
                    Apply(inputs[0].Code.Field, inputs);
                }
                catch (InputException refusal)
                {
                    reader.Refuse(inputs[0].Place, refusal.Message);
                }
            }
            results.Status = results.Status.Or(reader.Status);
        }
        else
        {
            Apply((int?)parsed.GetValue(field)
                ?? throw new InputException($"{Name} needs {(input is null ? "" : "a FILE or ")}--field."), []);
        }
        if (results.Kept is { Count: > 0 } records)
            file!.Write(records);
        return results.Status;
    }

    protected static Option<string?> Elements(string name, string description) =>
        new(name) { HelpName = "ELEMENTS", Description = description };

    protected TOption With<TOption>(TOption option)
        where TOption : Option
    {
        Options.Add(option);
        return option;
    }

    /// <summary>The inputs of each application; by default every matrix has its own.</summary>
    protected virtual IEnumerable<CodeInFile[]> Group(CodeFiles reader, string[] paths, ParseResult parsed) =>
        reader.Read(paths).Select(found => new[] { found });

    protected abstract IEnumerable<LinearCode<T>> Build<T>(Job job)
        where T : unmanaged, IQuadraticField<T>;

    private sealed record Results(ConstructionCommand Command, Terminal Terminal, CodePrinter Printer, List<CodeRecord>? Kept)
    {
        public ExitStatus Status { get; set; }
    }

    private sealed class Work(Results results, Job job) : IQuadraticWork<bool>
    {
        public bool Run<T>()
            where T : unmanaged, IQuadraticField<T>
        {
            foreach (LinearCode<T> code in results.Command.Build<T>(job))
            {
                CodeRecord record = CodeRecord.Of(code, Prove(code), new Recipe(Recipe.CurrentVersion, results.Command.Name));
                if (job.Notes.Count > 0)
                    record = record.With(
                        "notes", new JsonObject(job.Notes.Select(note => KeyValuePair.Create(note.Key, (JsonNode?)note.Value))));
                foreach ((string name, string value) in job.Notes)
                    results.Terminal.Error.WriteLine($"{name}: {value}");
                results.Printer.Print(record);
                results.Kept?.Add(record);
                if (job.Interrupt.IsCancellationRequested)
                    break;
            }
            return true;
        }

        private DistanceResult<T>? Prove<T>(LinearCode<T> code)
            where T : unmanaged, IQuadraticField<T>
        {
            if (job.Distance is null)
                return null;
            DistanceResult<T>? distance;
            using (var status = new StatusLine(results.Terminal))
            {
                distance = MinimumDistance.Of(code, job.Distance with
                {
                    Progress = now => status.Show($"{StatusLine.Bar(now.Fraction)} {now.Lower} ≤ d ≤ {now.Upper}"),
                }, job.Interrupt);
            }
            if (distance is { Exact: null } && !job.Interrupt.IsCancellationRequested)
            {
                results.Terminal.Complain(
                    "The distance was not proven in time; --time allows longer, and --no-distance skips it.");
                results.Status = ExitStatus.NotReached;
            }
            return distance;
        }
    }
}
