namespace FieldGen.Constructions;

/// <summary>GF(q) inside GF(q²).</summary>
internal static class Subfield
{
    /// <summary>Zero, then the powers of w^(q+1).</summary>
    public static T[] Elements<T>()
        where T : unmanaged, IQuadraticField<T> =>
        [T.Zero, .. Enumerable.Range(0, T.SubfieldOrder - 1).Select(power => T.Primitive.Norm().Pow(power))];

    /// <summary>The q solutions of t + t^q = <paramref name="trace"/>, which lies in GF(q).</summary>
    public static IEnumerable<T> WithTrace<T>(T trace)
        where T : unmanaged, IQuadraticField<T>
    {
        // w + w^q is never zero for a primitive w, and w − w^q spans the elements of trace zero.
        T w = T.Primitive, first = trace * w / (w + w.Conjugate());
        return Elements<T>().Select(scalar => first + (scalar * (w - w.Conjugate())));
    }
}
