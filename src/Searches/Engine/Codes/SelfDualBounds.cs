namespace FieldGen.Codes;

/// <summary>What holds for every Hermitian self-dual code.</summary>
internal static class SelfDualBounds
{
    /// <summary>Singleton's bound, or over GF(4) that of MacWilliams, Odlyzko, Sloane and Ward.</summary>
    public static int GreatestDistance(int order, int length) => order == 4 ? (2 * (length / 6)) + 2 : (length / 2) + 1;

    /// <summary>A number that divides every weight.</summary>
    public static int Divisor(int order) => order == 4 ? 2 : 1;
}
