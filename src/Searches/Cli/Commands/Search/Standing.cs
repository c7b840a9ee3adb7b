using FieldGen.Catalogue;

namespace FieldGen.Cli.Commands.Search;

/// <summary>Says how a distance compares with the paper and with the published bounds.</summary>
internal static class Standing
{
    /// <param name="field">The order of the field.</param>
    /// <param name="length">The length.</param>
    /// <param name="distance">A distance that is proven exactly.</param>
    public static string Describe(int field, int length, int distance)
    {
        string paper = PaperBest.For(field, length) is int best
            ? $"Distance {distance} {Verb(distance, best)} the paper's best, {best}"
            : "The paper has no code of this length";
        string code = $"[[{length},0]]_{(int)Math.Sqrt(field)}";
        string bound = PublishedBounds.For(field, length) is { } bounds
            ? $"{distance} {Verb(distance, bounds.Lower)} the lower bound {bounds.Lower} for {code} " +
                $"listed by codetables.de on {PublishedBounds.Date} (upper bound {bounds.Upper})"
            : "no published bound is on file for it";
        return $"{paper}; {bound}.";
    }

    private static string Verb(int ours, int theirs) => ours > theirs ? "is above" : ours == theirs ? "equals" : "is below";
}
