using FieldGen.Codes;
using FieldGen.Unitary;

namespace FieldGen.Constructions;

/// <summary>Kim and Lee's construction <c>building-up</c>, which lengthens a self-dual code by two.</summary>
public static class BuildingUp
{
    /// <summary>
    /// The row (1, 0 | x) above the rows (−yᵢ, a·yᵢ | gᵢ), where yᵢ = gᵢ * x, x * x = −1 and N(a) = −1.
    /// By default a is the least power of w with that norm.
    /// </summary>
    /// <exception cref="InputException">The code is not self-dual, or x or a is not as described.</exception>
    public static LinearCode<T> Build<T>(LinearCode<T> code, ReadOnlySpan<T> x, T? a = null)
        where T : unmanaged, IQuadraticField<T>
    {
        if (!code.IsHermitianSelfDual())
            throw new InputException($"building-up needs a Hermitian self-dual code, which this {code} is not.");
        Require.Count("x", x.Length, code.Length);
        if (Words.HermitianProduct(x, x) != -T.One)
            throw new InputException($"building-up needs x * x = −1, but it is {Words.HermitianProduct(x, x)}.");

        Matrix<T> y = code.Generator * Matrix.Row(x).Adjoint();
        return new(Matrix.Above(
            Matrix.Row([T.One, T.Zero, .. x]),
            Matrix.Beside(-T.One * y, Require.NormMinusOne(a) * y, code.Generator)));
    }

    /// <summary>Draws an x with x * x = −1.</summary>
    internal static T[] DrawVector<T>(int length, SeededRandom random)
        where T : unmanaged, IQuadraticField<T>
    {
        T[] head = [.. Enumerable.Range(0, length - 1).Select(_ => random.Element<T>())];
        return [.. head, NormFibres.Draw(-T.One - Words.HermitianProduct<T>(head, head), random)];
    }
}
