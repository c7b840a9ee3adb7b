namespace FieldGen.Codes;

/// <summary>Solves x^(q+1) = c.</summary>
public static class Norms
{
    /// <summary>The element of least logarithm whose norm is <paramref name="norm"/>; zero for zero.</summary>
    /// <exception cref="InputException">The value is not in GF(q), so it is no norm.</exception>
    public static T Root<T>(T norm)
        where T : unmanaged, IQuadraticField<T>
    {
        if (norm.IsZero)
            return T.Zero;
        (int exponent, int remainder) = Math.DivRem(norm.Log(), T.SubfieldOrder + 1);
        return remainder == 0
            ? T.Primitive.Pow(exponent)
            : throw new InputException($"{norm} is not a norm: it does not lie in GF({T.SubfieldOrder}).");
    }

    /// <summary>The given power of w^(q−1), which generates the q + 1 elements of norm one.</summary>
    public static T Unit<T>(int power)
        where T : unmanaged, IQuadraticField<T> => T.Primitive.Pow((long)power * (T.SubfieldOrder - 1));
}
