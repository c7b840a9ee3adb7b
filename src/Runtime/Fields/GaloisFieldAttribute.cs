namespace FieldGen;

/// <summary>Turns a partial struct into the field GF(q^m), of order at most 65,536.</summary>
/// <param name="q">A prime power.</param>
/// <param name="m">The degree over GF(q).</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class GaloisFieldAttribute(int q, int m) : Attribute
{
    /// <summary>The prime power q.</summary>
    public int Q { get; } = q;

    /// <summary>The degree over GF(q).</summary>
    public int M { get; } = m;

    /// <summary>A monic irreducible polynomial over the prime field, low to high. The default is Conway's.</summary>
    public int[]? Modulus { get; set; }
}
