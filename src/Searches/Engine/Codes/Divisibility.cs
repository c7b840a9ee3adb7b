namespace FieldGen.Codes;

/// <summary>Finds a number that divides the weight of every codeword.</summary>
internal static class Divisibility
{
    public static int Of<T>(LinearCode<T> code)
        where T : unmanaged, IFiniteField<T> => T.Order switch
        {
            // In these fields every non-zero x has x·x̄ = 1, so a word's product with itself is its weight modulo p.
            3 when code.IsEuclideanSelfOrthogonal() => 3,
            4 when code.IsHermitianSelfOrthogonal() => 2,

            // wt(x + y) = wt(x) + wt(y) − 2|x ∩ y|.
            2 when DividesEveryRow(code, 4) && code.IsEuclideanSelfOrthogonal() => 4,
            2 when DividesEveryRow(code, 2) => 2,
            _ => 1,
        };

    private static bool DividesEveryRow<T>(LinearCode<T> code, int divisor)
        where T : unmanaged, IFiniteField<T> =>
        Enumerable.Range(0, code.Dimension).All(row => Words.Weight(code.Generator.Row(row)) % divisor == 0);
}
