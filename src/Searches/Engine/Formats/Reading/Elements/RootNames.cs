namespace FieldGen.Formats;

/// <summary>The spellings of the letters that name a root.</summary>
internal static class RootNames
{
    public static bool IsGreek(ReadOnlySpan<char> name) => Letter(name) is not null;

    /// <summary>One spelling for ω, omega and \omega, and so on.</summary>
    public static string Canonical(string name) => Letter(name) ?? name;

    /// <summary>What programs and spreadsheets write where they have no value, and w2, which may mean w².</summary>
    public static bool CannotBeRoot(string name) =>
        (name.Length > 1 && name[0] is 'w' or 'ω' && char.IsAsciiDigit(name[1]))
        || name.EndsWith("dots", StringComparison.Ordinal)
        || name.ToLowerInvariant() is "nan" or "na" or "null" or "none" or "inf" or "true" or "false" or "fail";

    private static string? Letter(ReadOnlySpan<char> name) => name switch
    {
        "alpha" => "α",
        "beta" => "β",
        "gamma" => "γ",
        "delta" => "δ",
        "epsilon" or "varepsilon" => "ε",
        "zeta" => "ζ",
        "eta" => "η",
        "theta" => "θ",
        "xi" => "ξ",
        "omega" => "ω",
        _ => null,
    };
}
