namespace FieldGen.Codes;

/// <summary>Duality under the Hermitian product.</summary>
public static class HermitianCodes
{
    /// <summary>The words whose Hermitian product with every codeword is zero.</summary>
    public static LinearCode<T> HermitianDual<T>(this LinearCode<T> code)
        where T : unmanaged, IQuadraticField<T> => new(code.Generator.Conjugate().NullSpace());

    /// <summary>Whether the code lies in its Hermitian dual; false over a field whose order is no square.</summary>
    public static bool IsHermitianSelfOrthogonal<T>(this LinearCode<T> code)
        where T : unmanaged, IFiniteField<T>
    {
        int q = (int)Math.Sqrt(T.Order);
        return q * q == T.Order && code.IsSelfOrthogonal(q);
    }

    /// <summary>Whether the code is its own Hermitian dual; false over a field whose order is no square.</summary>
    public static bool IsHermitianSelfDual<T>(this LinearCode<T> code)
        where T : unmanaged, IFiniteField<T> => code.Length == 2 * code.Dimension && code.IsHermitianSelfOrthogonal();
}
