using FieldGen.Codes;
using FieldGen.Distance;

namespace FieldGen.Search;

/// <summary>A Hermitian self-dual code that a search found.</summary>
/// <typeparam name="T">The field.</typeparam>
public sealed class Find<T>
    where T : unmanaged, IQuadraticField<T>
{
    internal Find(LinearCode<T> code, DistanceResult<T> distance, Recipe recipe) =>
        (Code, Distance, Recipe) = (code, distance, recipe);

    /// <summary>The code.</summary>
    public LinearCode<T> Code { get; }

    /// <summary>Its distance; bounds only, if time ran out during the proof.</summary>
    public DistanceResult<T> Distance { get; }

    /// <summary>How it was found.</summary>
    public Recipe Recipe { get; }
}

/// <summary>Why a search ended.</summary>
public enum SearchEnd
{
    /// <summary>A code has the distance asked for.</summary>
    Reached,

    /// <summary>The climb met a bound: no Hermitian self-dual code of this length and field has a greater distance.</summary>
    Optimal,

    /// <summary>The time ran out, or the search was cancelled.</summary>
    OutOfTime,

    /// <summary>The given number of candidates was tried.</summary>
    OutOfCandidates,

    /// <summary>The construction or family has nothing new to offer. For a family that is an estimate, not a proof.</summary>
    Exhausted,
}

/// <summary>The outcome of a search.</summary>
/// <typeparam name="T">The field.</typeparam>
public sealed class SearchResult<T>
    where T : unmanaged, IQuadraticField<T>
{
    internal SearchResult(Find<T>? best, SearchEnd end, long candidates, TimeSpan elapsed) =>
        (Best, End, Candidates, Elapsed) = (best, end, candidates, elapsed);

    /// <summary>The best code found. It falls short of the distance asked for unless <see cref="End"/> says otherwise.</summary>
    public Find<T>? Best { get; }

    /// <summary>Why the search ended.</summary>
    public SearchEnd End { get; }

    /// <summary>How many candidates were tested, on all threads.</summary>
    public long Candidates { get; }

    /// <summary>How long it took.</summary>
    public TimeSpan Elapsed { get; }
}
