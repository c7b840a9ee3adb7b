namespace FieldGen.Search;

/// <summary>Where a code came from. The matrix alone defines the code; this tells how to find it again.</summary>
/// <param name="Version">The version of FieldGen that made it.</param>
/// <param name="Construction">The name of the construction.</param>
public sealed record Recipe(string Version, string Construction)
{
    /// <summary>The source of the unitary matrices, if the construction takes one.</summary>
    public string? Source { get; init; }

    /// <summary>The family of a symmetric source.</summary>
    public string? Family { get; init; }

    /// <summary>The border δ θ β α γ a λ, if the search was given one.</summary>
    public string? Border { get; init; }

    /// <summary>The case that the borders were drawn from, if the search was given one.</summary>
    public string? Case { get; init; }

    /// <summary>The number of codes in a matrix product, if the search was given one.</summary>
    public int? Blocks { get; init; }

    /// <summary>The seed of the search.</summary>
    public long? Seed { get; init; }

    /// <summary>The distance that the search aimed at, where the order of the candidates depends on it.</summary>
    public int? Target { get; init; }

    /// <summary>The candidate's number, counting from 0, rejected ones too.</summary>
    public long? Candidate { get; init; }

    internal static string CurrentVersion { get; } = typeof(Recipe).Assembly.GetName().Version!.ToString(3);
}
