namespace FieldGen;

/// <summary>An element of a field of square order, GF(q²), which has a Hermitian form.</summary>
/// <typeparam name="TSelf">The field.</typeparam>
public interface IQuadraticField<TSelf> : IFiniteField<TSelf>
    where TSelf : unmanaged, IQuadraticField<TSelf>
{
    /// <summary>The order q of the subfield that conjugation fixes.</summary>
    static abstract int SubfieldOrder { get; }

    /// <summary>x^q.</summary>
    TSelf Conjugate();

    /// <summary>x^(q+1), which lies in GF(q).</summary>
    TSelf Norm();
}
