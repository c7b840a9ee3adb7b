using FieldGen.Codes;
using FieldGen.Unitary.Symmetry;

namespace FieldGen.Search.Forms;

/// <summary>
/// Candidates in the shape that vector lanes can test. Candidate i·|Rights| + j has the same weights as (I | A) for
/// A = Lefts[i]·Rights[j]. The lanes only reject: a survivor is built by its construction and proven from that matrix.
/// </summary>
/// <param name="Lefts">Square matrices of half the code's length.</param>
/// <param name="Rights">Matrices of the same size, one to a lane; a multiple of 64 wastes none.</param>
/// <param name="Build">Builds a candidate by its number in the block.</param>
/// <param name="Recipe">The construction, source and family.</param>
internal sealed record CandidateBlock<T>(Matrix<T>[] Lefts, Matrix<T>[] Rights, Func<int, LinearCode<T>> Build, Recipe Recipe)
    where T : unmanaged, IQuadraticField<T>
{
    /// <summary>If not null, A = Lefts[i]·Rights[j]·Closings[i].</summary>
    public Matrix<T>[]? Closings { get; init; }

    /// <summary>If set, A is the conjugate of the product times the product.</summary>
    public bool ConjugateSquare { get; init; }

    /// <summary>A symmetry that the candidates are expected to have.</summary>
    public SymmetryFamily<T>? Family { get; init; }

    /// <summary>A block of one code whose first half is an information set.</summary>
    public static CandidateBlock<T> Single(LinearCode<T> code, Recipe recipe) =>
        new([Matrix.Identity<T>(code.Dimension)], [code.Generator.SelectColumns(code.Form.FreeColumns())], _ => code, recipe);
}
