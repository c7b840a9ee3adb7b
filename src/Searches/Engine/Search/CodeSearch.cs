using FieldGen.Codes;
using FieldGen.Search.Forms;

namespace FieldGen.Search;

/// <summary>Searches for Hermitian self-dual codes of high minimum distance.</summary>
public static class CodeSearch
{
    /// <summary>The longest code that can be searched for.</summary>
    public static int MaxLength => 256;

    /// <summary>The constructions that a search can use.</summary>
    public static IReadOnlyList<string> Constructions => SearchForms.Names;

    /// <summary>The time limit of a search that nothing else would end.</summary>
    internal static TimeSpan ClimbTime => TimeSpan.FromSeconds(10);

    /// <summary>Runs a search. When it is cancelled or out of time, it returns the best that it has.</summary>
    /// <exception cref="InputException">No code can meet the options, or they do not fit together.</exception>
    public static SearchResult<T> Run<T>(SearchOptions<T> options, CancellationToken cancellation = default)
        where T : unmanaged, IQuadraticField<T> => Run(options, null, cancellation);

    internal static SearchResult<T> Run<T>(SearchOptions<T> options, ISearchLedger<T>? ledger, CancellationToken cancellation)
        where T : unmanaged, IQuadraticField<T>
    {
        Check(options);
        return new SearchSession<T>(options, ledger).Run(cancellation);
    }

    internal static void CheckLength(int length)
    {
        if (length < 2 || length > MaxLength)
            throw new InputException($"The length must be from 2 to {MaxLength}, not {length}.");
        if (length % 2 != 0)
        {
            throw new InputException(
                $"A self-dual code has an even length, and {length} is odd; try {length - 1} or {length + 1}.");
        }
    }

    /// <summary>Refuses whatever <see cref="Run{T}(SearchOptions{T}, CancellationToken)"/> would, without searching.</summary>
    internal static void Check<T>(SearchOptions<T> options)
        where T : unmanaged, IQuadraticField<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        CheckLength(options.Length);
        int bound = SelfDualBounds.GreatestDistance(T.Order, options.Length);
        if (options.Distance > bound)
        {
            string code = $"[{options.Length}, {options.Length / 2}] code over GF({T.Order})";
            string name = T.Order == 4 ? "the bound 2⌊n/6⌋ + 2 for GF(4)" : "the Singleton bound";
            throw new InputException($"No Hermitian self-dual {code} has distance {options.Distance}: {name} is {bound}.");
        }
        if (options.Distance < 1 || options.Candidates < 1)
            throw new InputException("The distance and the number of candidates must be positive.");
        SearchForms.Create(options, 1);
    }
}
