using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Unitary.Sources;

namespace FieldGen.Search.Forms;

/// <summary>
/// [C₁, …, Cₘ]·A for Cᵢ = (I | aLᵢ). With its columns sorted this is (A ⊗ I | a·diag(Lᵢ)·(A ⊗ I)), so the right half is
/// (A ⊗ I)⁻¹·diag(Lᵢ)·(A ⊗ I). The source gives the Lᵢ, and each block draws A from the whole unitary group.
/// </summary>
internal sealed class MatrixProductForm<T>(SearchOptions<T> options, int parts)
    : SourcedForm<T>(options, "matrix-product", CheckedSize(options.Length, parts))
    where T : unmanaged, IQuadraticField<T>
{
    private readonly int half = options.Length / 2;

    protected override CandidateBlock<T> Block(SeededRandom random)
    {
        int size = half / parts;
        Matrix<T> a = UniformSource<T>.One(parts, random);
        Matrix<T> spread = Matrix.Create(half, half, (i, j) => i % size == j % size ? a[i / size, j / size] : T.Zero);
        Matrix<T> back = spread.Adjoint();
        UnitaryBlock<T>[] blocks = [.. Enumerable.Range(0, parts).Select(_ => Source.Draw(random))];
        IEnumerable<Matrix<T>> Diagonals(Func<UnitaryBlock<T>, Matrix<T>[]> side) =>
            Enumerable.Range(0, blocks.Min(block => side(block).Length))
                .Select(i => Matrix.BlockDiagonal(Array.ConvertAll(blocks, block => side(block)[i])));

        Matrix<T>[] rights = [.. Diagonals(block => block.Rights).Select(right => right * spread)];
        LinearCode<T> Build(int index) => MatrixProduct.Build(
            Array.ConvertAll(
                blocks, block => Systematic.Build(block.Lefts[index / rights.Length] * block.Rights[index % rights.Length])), a);
        return new([.. Diagonals(block => block.Lefts).Select(left => back * left)], rights, Build, Recipe);
    }

    private static int CheckedSize(int length, int parts)
    {
        if (parts < 1 || parts > CodeSearch.MaxLength / 2)
            throw new InputException($"The number of blocks must be from 1 to {CodeSearch.MaxLength / 2}, not {parts}.");
        Require.Length<T>($"matrix-product of {parts} blocks", length,
            near => near % (2 * parts) == 0 ? null : $"a length divisible by {2 * parts}");
        return length / (2 * parts);
    }
}
