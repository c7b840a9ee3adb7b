using FieldGen.Codes;

namespace FieldGen.Constructions;

/// <summary>The construction <c>transpose</c>.</summary>
public static class Transposed
{
    /// <summary>(Lᵀ | aL), self-dual for any unitary L when N(a) = −1. Sok, eq. sd1.</summary>
    /// <exception cref="InputException">L is not unitary.</exception>
    public static LinearCode<T> Build<T>(Matrix<T> unitary)
        where T : unmanaged, IQuadraticField<T>
    {
        Require.Unitary(unitary);
        return new(Matrix.Beside(unitary.Transpose(), Norms.Root(-T.One) * unitary));
    }
}
