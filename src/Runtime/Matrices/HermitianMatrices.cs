namespace FieldGen;

/// <summary>Matrix operations that need a conjugation.</summary>
public static class HermitianMatrices
{
    /// <summary>Every entry raised to the power q.</summary>
    public static Matrix<T> Conjugate<T>(this Matrix<T> matrix)
        where T : unmanaged, IQuadraticField<T> => matrix.Map(entry => entry.Conjugate());

    /// <summary>The conjugate transpose.</summary>
    public static Matrix<T> Adjoint<T>(this Matrix<T> matrix)
        where T : unmanaged, IQuadraticField<T> =>
        Matrix.Create(matrix.Columns, matrix.Rows, (i, j) => matrix[j, i].Conjugate());

    /// <summary>The Hermitian products of the rows with each other.</summary>
    public static Matrix<T> Gram<T>(this Matrix<T> matrix)
        where T : unmanaged, IQuadraticField<T> => matrix * matrix.Adjoint();

    /// <summary>Whether the matrix is square and its rows are orthonormal.</summary>
    public static bool IsUnitary<T>(this Matrix<T> matrix)
        where T : unmanaged, IQuadraticField<T> => matrix.Gram().Equals(Matrix.Identity<T>(matrix.Columns));
}
