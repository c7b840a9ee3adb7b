using System.CommandLine;
using FieldGen.Codes;
using FieldGen.Constructions;

namespace FieldGen.Cli.Commands.Construct;

/// <summary>A construction from a unitary matrix L, which comes from a file or is a word of Algorithm 1.</summary>
internal abstract class UnitaryCommand : ConstructionCommand
{
    private readonly WordOptions options;

    protected UnitaryCommand(string name, string description, string example)
        : base(name, description, example, "Unitary matrices L, each of which gives a code") => options = new(this);

    protected Matrix<T> Unitary<T>(Job job)
        where T : unmanaged, IQuadraticField<T>
    {
        if (job.Inputs is [var input])
        {
            return Array.Find(options.All, job.Given) is { } option
                ? throw new InputException($"L comes from this file, so {option.Name} has no use.")
                : input.Code.Matrix<T>();
        }
        return job.Parsed.GetValue(options.Word) is [int i, int j, int k, int l]
            ? options.Words<T>(job)[i, j, k, l]
            : throw new InputException($"{Name} needs a unitary matrix: a FILE, or --size and --word.");
    }
}

internal sealed class SystematicCommand()
    : UnitaryCommand("systematic", "(I | aL) for a unitary L.", "--field 16 --size 5 --word 0,5,3,0")
{
    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) => [Systematic.Build(Unitary<T>(job))];
}

internal sealed class TransposeCommand()
    : UnitaryCommand("transpose", "(L^T | aL) for a unitary L.", "--field 9 --size 5 --word 1,2,1,3")
{
    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) => [Transposed.Build(Unitary<T>(job))];
}

internal sealed class OnesCommand(OnesCore core) : UnitaryCommand(
    core.Name,
    core.Sign < 0 ? "(J - I | aL), for n = 2 modulo p." : "(J + I | aL), for n = -2 modulo p.",
    "--field 16 --size 6 --word 0,1,1,2")
{
    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) => [core.Build(Unitary<T>(job))];
}

internal sealed class BorderedCommand : UnitaryCommand
{
    private readonly OnesCore core;
    private readonly BorderOptions options;

    public BorderedCommand(OnesCore core)
        : base(core.BorderedName, $"(J {(core.Sign < 0 ? '-' : '+')} I | aL) with a border, of length 2n + 2.",
            "--field 25 --size 6 --word 0,1,2,2") =>
        (this.core, options) = (core, new(this));

    protected override IEnumerable<LinearCode<T>> Build<T>(Job job)
    {
        Matrix<T> unitary = Unitary<T>(job);
        (string? border, BorderCase? chosen) = options.Read(job.Parsed);
        if (border is not null)
            return [core.Build(unitary, ElementList.Border<T>(border))];
        int length = (2 * Require.Unitary(unitary)) + 2;
        BorderCase[] cases = BorderCases.Applying<T>(core, length, chosen);
        BorderCase drawn = job.Noted("case", cases[job.Random.Below(cases.Length)]);
        return [core.Build(unitary, job.Noted("border", drawn.Draw<T>(length, job.Random)))];
    }
}

internal sealed class ExtensionCommand : UnitaryCommand
{
    private readonly Option<string?> lambda, x, a;
    private readonly Option<bool> all, ones;

    public ExtensionCommand()
        : base("extension", "(I | aL) grown by two coordinates and a row x, to the length 2n + 2.",
            "--field 49 --size 4 --word 0,0,2,1")
    {
        lambda = With(Elements("--lambda", "The n elements λ (default: drawn from the seed)."));
        x = With(Elements("--x", "The n + 2 elements of x (default: drawn from Algorithm 2's list)."));
        a = With(Elements("--a", "An element of norm -1 (default: the least such power of w)."));
        all = With(new Option<bool>("--all") { Description = "Build a code from each of Algorithm 2's q + 1 vectors." });
        ones = With(new Option<bool>("--ones") { Description = "Take every λ = 1 and x = (aΣL, 0, 1), for n = 1 modulo p." });
    }

    protected override IEnumerable<LinearCode<T>> Build<T>(Job job)
    {
        job.Exclusive(ones, lambda, x, all);
        job.Exclusive(all, x);
        if (job.Given(x) && !job.Given(lambda))
            throw new InputException("--x needs the --lambda that it fits.");
        Matrix<T> unitary = Unitary<T>(job);
        T? root = job.Elements<T>(a, 1)?[0];
        if (job.Parsed.GetValue(ones))
            return [Extension.BuildWithOnes(unitary, root)];

        int n = Require.Unitary(unitary);
        T[] column = job.Elements<T>(lambda, n) ?? job.Noted("lambda", Extension.DrawLambda<T>(n, job.Random));
        LinearCode<T> Along(T[] vector) => Extension.Build(unitary, column, vector, root);
        if (!job.Parsed.GetValue(all))
            return [Along(job.Elements<T>(x, n + 2) ?? job.Noted("x", Extension.DrawVector(unitary, column, root, job.Random)))];
        return Extension.Vectors(unitary, column, root).Entries.ToArray().Chunk(n + 2)
            .Select(vector => Along(job.Noted("x", vector)));
    }
}
