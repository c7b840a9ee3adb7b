using FieldGen.Codes;

namespace FieldGen.Constructions;

/// <summary>
/// The construction <c>length-2q</c>: a [2q, q, q + 1] code for odd q (Hontarenko and Życzkowski, arXiv:2609.11796).
/// </summary>
public static class LengthTwoQ
{
    /// <summary>
    /// (I | A), with A indexed by GF(q). For N(b) = 2, the corner of A is −b/b^q, the rest of its first row and column is b,
    /// and A[x, y] = 2y(y + wx)/(N(w)·x² − y²).
    /// </summary>
    /// <exception cref="InputException">q is even.</exception>
    public static LinearCode<T> Build<T>()
        where T : unmanaged, IQuadraticField<T> => Build<T>(2 * T.SubfieldOrder);

    /// <summary>Whether q is odd and the length is 2q.</summary>
    public static bool Applies<T>(int length)
        where T : unmanaged, IQuadraticField<T> => Require.Holds(length, Unmet<T>);

    /// <summary>The code, or a refusal if it has not this length.</summary>
    internal static LinearCode<T> Build<T>(int length)
        where T : unmanaged, IQuadraticField<T>
    {
        int q = T.SubfieldOrder;
        Require.Length<T>("length-2q", length, Unmet<T>, longest: 2 * q);
        T w = T.Primitive, two = T.FromInteger(2), b = Norms.Root(two);
        T[] points = Subfield.Elements<T>();
        T Entry(T x, T y) =>
            x.IsZero && y.IsZero ? -b / b.Conjugate()
            : x.IsZero || y.IsZero ? b
            : two * y * (y + (w * x)) / ((w.Norm() * x * x) - (y * y));
        return new(Matrix.Beside(Matrix.Identity<T>(q), Matrix.Create(q, q, (i, j) => Entry(points[i], points[j]))));
    }

    private static string? Unmet<T>(int length)
        where T : unmanaged, IQuadraticField<T> =>
        T.Characteristic == 2 ? "an odd q" : length == 2 * T.SubfieldOrder ? null : "the length 2q";
}
