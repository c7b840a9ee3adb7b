using FieldGen.Codes;
using FieldGen.Distance;

namespace FieldGen.Formats;

/// <summary>A claim that was not confirmed: it is false, or it could not be settled.</summary>
internal sealed record Finding(bool IsFalse, string Message);

/// <summary>Compares what a file claims with what is proven.</summary>
internal static class ClaimCheck
{
    /// <summary>Checks all that needs no search: length, dimension, self-duality and the witness.</summary>
    public static List<Finding> Structure<T>(Claims claims, LinearCode<T> code, T[]? witness)
        where T : unmanaged, IFiniteField<T>
    {
        var findings = new List<Finding>();
        if (claims.Length is int length && length != code.Length)
            findings.Add(False("length " + length.Text(), "the length is " + code.Length.Text()));
        if (claims.Dimension is int dimension && dimension != code.Dimension)
            findings.Add(False("dimension " + dimension.Text(), "the dimension is " + code.Dimension.Text()));
        if (claims.SelfDual && !code.IsHermitianSelfDual())
            findings.Add(False("that the code is Hermitian self-dual", "it is not"));
        if (claims.NotSelfDual && code.IsHermitianSelfDual())
            findings.Add(False("that the code is not Hermitian self-dual", "it is"));
        if (witness is not null && WitnessFault(claims, code, witness) is string fault)
            findings.Add(False("a witness", fault));
        return findings;
    }

    /// <summary>The result with the file's witness, if that is a lighter codeword than any found.</summary>
    public static DistanceResult<T>? WithWitness<T>(DistanceResult<T>? proven, LinearCode<T> code, T[] witness)
        where T : unmanaged, IFiniteField<T> =>
        proven is not null && Words.Weight<T>(witness) is > 0 and int weight && weight < proven.Upper && code.Contains(witness)
            ? new(code, proven.Lower, witness)
            : proven;

    /// <summary>
    /// A claim is confirmed when it holds for every distance within the proven bounds, and false when for none.
    /// </summary>
    public static List<Finding> Distance(Claims claims, CodeRecord proven)
    {
        var findings = new List<Finding>();
        foreach (DistanceClaim claim in claims.Distances)
        {
            Finding? finding = proven is not { LowerBound: int lower, UpperBound: int upper }
                ? False(claim.ToString(), "the zero code has no distance")
                : claim.Lower <= lower && upper <= claim.Upper ? null : Unconfirmed(claim, lower, upper);
            if (finding is not null && !findings.Contains(finding))
                findings.Add(finding);
        }
        return findings;
    }

    public static Finding False(string claim, string truth) =>
        new(true, "False claim: the file claims " + claim + ", but " + truth + ".");

    private static Finding Unconfirmed(DistanceClaim claim, int lower, int upper) =>
        lower == upper ? False(claim.ToString(), $"the distance is {lower}")
        : upper < claim.Lower ? False(claim.ToString(), $"there is a word of weight {upper}")
        : lower > claim.Upper ? False(claim.ToString(), $"the distance is at least {lower}")
        : claim.Lower > claim.Upper ? False(claim.ToString(), "no number lies in that range")
        : new(false, $"Not settled: the file claims {claim}; so far {lower} <= d <= {upper} is proven.");

    private static string? WitnessFault<T>(Claims claims, LinearCode<T> code, T[] witness)
        where T : unmanaged, IFiniteField<T>
    {
        int weight = Words.Weight<T>(witness);
        if (witness.Length != code.Length)
            return $"it has {witness.Length} entries, not {code.Length}";
        if (weight == 0 || !code.Contains(witness))
            return weight == 0 ? "it is the zero word" : "it is not a codeword";
        int least = int.MaxValue;
        foreach (DistanceClaim claim in claims.Distances)
            least = Math.Min(least, claim.Upper);
        return least < int.MaxValue && weight != least ? $"it has weight {weight}, not {least}" : null;
    }
}
