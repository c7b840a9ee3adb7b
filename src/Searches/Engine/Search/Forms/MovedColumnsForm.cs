using FieldGen.Codes;
using FieldGen.Unitary.Sources;

namespace FieldGen.Search.Forms;

/// <summary>
/// A construction whose code for L is its code for the identity with n adjacent columns multiplied by L. The theorem itself
/// then gives a constant C, and the systematic right half for L = X·Y is C·diag(I, X) times diag(I, Y).
/// </summary>
internal abstract class MovedColumnsForm<T>(SearchOptions<T> options, string construction, int size)
    : SourcedForm<T>(options, construction, size)
    where T : unmanaged, IQuadraticField<T>
{
    /// <summary>n, the size of L.</summary>
    protected int Size { get; } = size;

    /// <summary>The length of the code.</summary>
    protected int Length { get; } = options.Length;

    /// <summary>The first of the columns that L moves.</summary>
    protected virtual int FirstMoved => Length - Size;

    /// <summary>Draws a block's parameters, and returns the construction with those.</summary>
    protected abstract Func<Matrix<T>, LinearCode<T>> Draw(SeededRandom random);

    protected sealed override CandidateBlock<T> Block(SeededRandom random)
    {
        Func<Matrix<T>, LinearCode<T>> build = Draw(random);

        // The moved columns are independent, so in a self-dual code the others hold an information set.
        int[] moved = [.. Enumerable.Range(FirstMoved, Size)];
        EchelonForm<T> form =
            build(Matrix.Identity<T>(Size)).Generator.Echelon([.. Enumerable.Range(0, Length).Except(moved), .. moved]);
        Matrix<T> constant = form.Basis.SelectColumns([.. form.FreeColumns().Except(moved), .. moved]);

        Matrix<T> unmoved = Matrix.Identity<T>(constant.Columns - Size);
        UnitaryBlock<T> block = Source.Draw(random);
        return new(
            Array.ConvertAll(block.Lefts, left => constant * Matrix.BlockDiagonal(unmoved, left)),
            Array.ConvertAll(block.Rights, right => Matrix.BlockDiagonal(unmoved, right)),
            index => build(block[index]),
            Recipe);
    }

    /// <summary>The vector whose moved part is multiplied by L, so that its products with the rows do not depend on L.</summary>
    protected T[] Moved(T[] vector, int first, Matrix<T> unitary) =>
        [.. vector.AsSpan(0, first), .. (Matrix.Row<T>(vector.AsSpan(first, Size)) * unitary).Entries,
            .. vector.AsSpan(first + Size)];
}
