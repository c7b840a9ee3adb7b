using System.CommandLine;
using FieldGen.Cli.Files;
using FieldGen.Codes;
using FieldGen.Constructions;

namespace FieldGen.Cli.Commands.Construct;

internal sealed class EmbedCommand() : ConstructionCommand(
    "embed",
    "A self-dual code that contains a given self-orthogonal one; an odd length gains a zero coordinate.",
    "examples/gf64-12-6-7.txt",
    "Hermitian self-orthogonal codes",
    needsFile: true)
{
    protected override IEnumerable<LinearCode<T>> Build<T>(Job job) => [Embedding.Build(job.Code<T>())];
}

internal sealed class BuildingUpCommand : ConstructionCommand
{
    private readonly Option<string?> x, a;

    public BuildingUpCommand()
        : base("building-up", "Kim and Lee's self-dual code, two longer than a given one.", "examples/gf64-12-6-7.txt",
            "Hermitian self-dual codes", needsFile: true)
    {
        x = With(Elements("--x", "A vector of the code's length with x * x = -1 (default: drawn from the seed)."));
        a = With(Elements("--a", "An element of norm -1 (default: the least such power of w)."));
    }

    protected override IEnumerable<LinearCode<T>> Build<T>(Job job)
    {
        LinearCode<T> code = job.Code<T>();
        T[] vector = job.Elements<T>(x, code.Length) ?? job.Noted("x", BuildingUp.DrawVector<T>(code.Length, job.Random));
        return [BuildingUp.Build(code, vector, job.Elements<T>(a, 1)?[0])];
    }
}

internal sealed class MatrixProductCommand : ConstructionCommand
{
    private readonly Option<string> matrix = new("--matrix")
    {
        HelpName = "FILE",
        Required = true,
        Description = "The matrix A, with one independent row for each code.",
    };

    private readonly Option<bool> dual = new("--dual") { Description = "Print the Hermitian dual of the product instead." };
    private readonly Option<string?> require = new("--require")
    {
        Description = "Refuse unless the theorem for this property applies, and name the condition that fails.",
    };

    public MatrixProductCommand()
        : base("matrix-product", "[C1, …, Cl]A, with the two lower bounds on its distance.",
            "--no-distance --matrix examples/product-matrix.txt examples/product-part?.txt", "The codes C1, …, Cl, in order",
            needsFile: true)
    {
        With(matrix);
        With(dual);
        With(require).AcceptOnlyFromAmong("self-dual", "self-orthogonal");
    }

    protected override IEnumerable<CodeInFile[]> Group(CodeFiles reader, string[] paths, ParseResult parsed)
    {
        CodeInFile[] matrices = [.. reader.Read(parsed.GetValue(matrix)!)], all = [.. matrices, .. reader.Read(paths)];
        if (matrices.Length > 1)
            reader.Refuse(matrices[1].Place, "--matrix needs a file with one matrix, and this is a second.");
        else if (Array.Find(all, input => input.Code.Field != all[0].Code.Field) is { } other)
            reader.Refuse(
                other.Place, $"This code is over GF({other.Code.Field}), but {all[0].Place} is over GF({all[0].Code.Field}).");
        return reader.Status == Shell.ExitStatus.Done && matrices.Length == 1 ? [all] : [];
    }

    protected override IEnumerable<LinearCode<T>> Build<T>(Job job)
    {
        Matrix<T> a = job.Inputs[0].Code.Matrix<T>();
        LinearCode<T>[] codes = [.. Enumerable.Range(1, job.Inputs.Length - 1).Select(job.Code<T>)];
        Formats.Limits.CheckShape(codes.Sum(code => code.Dimension), (long)a.Columns * (codes.FirstOrDefault()?.Length ?? 0));
        LinearCode<T> product = job.Parsed.GetValue(require) switch
        {
            null => MatrixProduct.Build(codes, a),
            "self-dual" => MatrixProduct.SelfDual(codes, a),
            _ => MatrixProduct.SelfOrthogonal(codes, a),
        };
        if (job.Parsed.GetValue(dual))
            return [MatrixProduct.HermitianDual(codes, a)];
        if (job.Distance is not null && MatrixProduct.DistanceBounds(codes, a, job.Distance, job.Interrupt) is var (top, bottom))
        {
            job.Noted("lower bound from the first rows of A", top);
            job.Noted("lower bound from the last rows of A", bottom);
        }
        return [product];
    }
}
