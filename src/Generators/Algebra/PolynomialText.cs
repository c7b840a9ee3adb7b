namespace FieldGen.Generators.Algebra;

internal static class PolynomialText
{
    /// <summary>Coefficients, low to high, as "x^2 + 7x + 2".</summary>
    public static string Of(IEnumerable<int> coefficients) =>
        string.Join(" + ", coefficients.Select(Term).Where(term => term.Length > 0).Reverse());

    private static string Term(int coefficient, int power) => (coefficient, power) switch
    {
        (0, _) => "",
        (_, 0) => $"{coefficient}",
        (1, 1) => "x",
        (1, _) => $"x^{power}",
        _ => $"{coefficient}{Term(1, power)}",
    };
}
