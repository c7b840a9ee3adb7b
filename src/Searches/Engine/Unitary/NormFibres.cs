using FieldGen.Codes;

namespace FieldGen.Unitary;

/// <summary>All the solutions of x^(q+1) = c: one for zero, and q + 1 for any other element of GF(q).</summary>
internal static class NormFibres
{
    public static IEnumerable<T> Of<T>(T norm)
        where T : unmanaged, IQuadraticField<T>
    {
        T root = Norms.Root(norm);
        return Enumerable.Range(0, norm.IsZero ? 1 : T.SubfieldOrder + 1).Select(power => root * Norms.Unit<T>(power));
    }

    public static T Draw<T>(T norm, SeededRandom random)
        where T : unmanaged, IQuadraticField<T> => Norms.Root(norm) * Norms.Unit<T>(random.Below(T.SubfieldOrder + 1));
}
