using FieldGen.Codes;

namespace FieldGen.Constructions;

/// <summary>The construction <c>systematic</c>. Every Hermitian self-dual code is equivalent to one of these.</summary>
public static class Systematic
{
    /// <summary>(I | aL), self-dual for any unitary L when N(a) = −1. Sok, eq. sd2.</summary>
    /// <exception cref="InputException">L is not unitary.</exception>
    public static LinearCode<T> Build<T>(Matrix<T> unitary)
        where T : unmanaged, IQuadraticField<T>
    {
        int n = Require.Unitary(unitary);
        return new(Matrix.Beside(Matrix.Identity<T>(n), Norms.Root(-T.One) * unitary));
    }
}
