using FieldGen.Codes;

namespace FieldGen.Constructions;

/// <summary>The construction <c>j-plus-i</c>.</summary>
public static class JPlusI
{
    /// <summary>(J + I | aL), self-dual when n ≡ −2 (mod p) and N(a) = −1. Sok, eq. sd4.</summary>
    /// <exception cref="InputException">L is not unitary, or its size does not fit.</exception>
    public static LinearCode<T> Build<T>(Matrix<T> unitary)
        where T : unmanaged, IQuadraticField<T> => OnesCore.Plus.Build(unitary);

    /// <summary>Whether the length is 2n with n ≡ −2 (mod p).</summary>
    public static bool Applies<T>(int length)
        where T : unmanaged, IQuadraticField<T> => Require.Holds(length, OnesCore.Plus.Unmet<T>);
}
