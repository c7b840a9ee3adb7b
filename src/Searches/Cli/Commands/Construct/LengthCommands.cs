using System.CommandLine;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Constructions;

namespace FieldGen.Cli.Commands.Construct;

/// <summary>A construction that reads no file, and takes a length.</summary>
internal abstract class LengthCommand : ConstructionCommand
{
    private const int Longest = 2048;
    private readonly Option<long?> length = CommonOptions.Integer("--length", "N", "The length of the code.", 1, Longest);

    protected LengthCommand(string name, string description, string example)
        : base(name, description, example) => With(length);

    protected int Length(Job job, int? otherwise = null) =>
        (int?)job.Parsed.GetValue(length) ?? otherwise ?? throw new InputException($"{Name} needs --length.");
}

internal sealed class ReedSolomonCommand()
    : LengthCommand("reed-solomon", "A self-dual MDS code of any even length up to q + 1.", "--field 121 --length 12")
{
    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) => [ReedSolomon.Build<T>(Length(job))];
}

internal sealed class LengthTwoQCommand()
    : LengthCommand("length-2q", "A self-dual MDS code of length 2q, for odd q.", "--field 49")
{
    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) => [LengthTwoQ.Build<T>(Length(job, 2 * T.SubfieldOrder))];
}

internal sealed class DoubleCirculantCommand : LengthCommand
{
    private readonly Option<string?> values;

    public DoubleCirculantCommand()
        : base("double-circulant", "Gaborit's (I | Q_r), of length 2r for an odd prime power r.", "--field 9 --length 10") =>
        values =
            With(Elements("--values", "Q_r on the diagonal, the squares and the non-squares (default: the first solution)."));

    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) =>
    [
        DoubleCirculant.Build(Length(job), job.Elements<T>(values, 3) is { } v
            ? new(v[0], v[1], v[2])
            : job.Noted("values", DoubleCirculant.Solutions<T>(Length(job)).First())),
    ];
}

internal sealed class BorderedDoubleCirculantCommand : LengthCommand
{
    private readonly Option<string?> values;

    public BorderedDoubleCirculantCommand()
        : base("bordered-double-circulant", "Gaborit's (I | Q_r) with a border, of length 2r + 2.", "--field 9 --length 12") =>
        values = With(Elements("--values", "The three values of Q_r, then α, β and γ (default: the first solution)."));

    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) =>
    [
        BorderedDoubleCirculant.Build(Length(job), job.Elements<T>(values, 6) is { } v
            ? new(new(v[0], v[1], v[2]), v[3], v[4], v[5])
            : job.Noted("values", BorderedDoubleCirculant.Solutions<T>(Length(job)).First())),
    ];
}
