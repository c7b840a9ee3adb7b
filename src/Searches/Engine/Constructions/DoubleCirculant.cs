using FieldGen.Codes;

namespace FieldGen.Constructions;

/// <summary>Gaborit's construction <c>double-circulant</c>, of length 2r for an odd prime power r.</summary>
public static class DoubleCirculant
{
    /// <summary>(I | Q_r), self-dual when Q·Q̄ᵀ = −I.</summary>
    /// <exception cref="InputException">The length does not fit, or the code is not self-dual.</exception>
    public static LinearCode<T> Build<T>(int length, QuadraticCirculant<T> values)
        where T : unmanaged, IQuadraticField<T>
    {
        Require.Length<T>("double-circulant", length, Unmet);
        return WithIdentity("double-circulant", values.ToMatrix(length / 2));
    }

    /// <summary>All the values that give a self-dual code, up to a factor of norm one.</summary>
    /// <exception cref="InputException">The length does not fit.</exception>
    public static IEnumerable<QuadraticCirculant<T>> Solutions<T>(int length)
        where T : unmanaged, IQuadraticField<T>
    {
        Require.Length<T>("double-circulant", length, Unmet);
        return QuadraticCirculant<T>.NearlyUnitary(length / 2).Where(near => near.Excess.IsZero).Select(near => near.Values);
    }

    /// <summary>Whether the length is twice an odd prime power.</summary>
    public static bool Applies(int length) => Require.Holds(length, Unmet);

    internal static LinearCode<T> WithIdentity<T>(string construction, Matrix<T> right)
        where T : unmanaged, IQuadraticField<T> =>
        Require.GramFault(right, (i, j, product) => product == (i == j ? -T.One : T.Zero)) is { } fault
            ? throw new InputException($"{construction} needs the Gram matrix of its right half to be −I, but {fault}.")
            : new(Matrix.Beside(Matrix.Identity<T>(right.Rows), right));

    private static string? Unmet(int length) =>
        QuadraticResidues.IsOddPrimePower(length / 2) ? null : "the length 2r for an odd prime power r";
}
