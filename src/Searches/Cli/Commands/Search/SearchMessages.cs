using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Search;

namespace FieldGen.Cli.Commands.Search;

/// <summary>What a search tells its user beside the code.</summary>
internal static class SearchMessages
{
    public static string Progress(SearchProgress progress)
    {
        double seconds = progress.Elapsed.TotalSeconds;
        string best = progress.Best?.ToString(null, null) ?? "none yet";
        return $"seeking d ≥ {progress.Target} · {progress.Candidates:N0} candidates · {progress.Candidates / seconds:N0}/s · " +
            $"best {best} · {StatusLine.Duration(seconds)}";
    }

    /// <summary>Says how the search ended, and returns the exit status that goes with that.</summary>
    public static ExitStatus Conclude<T>(Terminal terminal, SearchOptions<T> options, SearchResult<T> result)
        where T : unmanaged, IQuadraticField<T>
    {
        terminal.Error.WriteLine(Outcome(options, result, Cause(terminal, options, result.End)));
        if (result.Best?.Distance is not { } bounds)
            return ExitStatus.NotReached;
        if (bounds.Exact is not int distance)
        {
            terminal.Error.WriteLine($"Its proof is unfinished: the distance is from {bounds.Lower} to {bounds.Upper}.");
            return ExitStatus.NotReached;
        }
        terminal.Error.WriteLine(Standing.Describe(T.Order, options.Length, distance));
        return options.Distance is null || result.End == SearchEnd.Reached ? ExitStatus.Done : ExitStatus.NotReached;
    }

    private static string Outcome<T>(SearchOptions<T> options, SearchResult<T> result, string cause)
        where T : unmanaged, IQuadraticField<T>
    {
        string candidates = $"{result.Candidates:N0} candidate{(result.Candidates == 1 ? "" : "s")}";
        string effort = $"{candidates} in {StatusLine.Duration(result.Elapsed.TotalSeconds)}";
        string aim = options.Distance is null ? "" : $" of distance {options.Distance}";
        if (result.Best is null)
            return $"No code{aim} was proven before {cause} ({effort}).";
        if (result.End == SearchEnd.Reached)
            return $"Found after {effort}.";
        if (options.Distance is int distance)
        {
            return $"Distance {distance} was not reached before {cause} ({effort}); " +
                "the code shown is the best of a short climb.";
        }
        if (result.End != SearchEnd.Optimal)
            return $"The best found before {cause} ({effort}).";

        // Both bounds are on self-dual codes only: over GF(4) a [10, 5] code can have distance 5, and a self-dual one only 4.
        return result.Best.Distance.Lower < SelfDualBounds.GreatestDistance(T.Order, options.Length)
            ? $"The published upper bound leaves no room for a better Hermitian self-dual code ({effort})."
            : $"No better Hermitian self-dual code of this length exists over GF({T.Order}) ({effort}).";
    }

    private static string Cause<T>(Terminal terminal, SearchOptions<T> options, SearchEnd end)
        where T : unmanaged, IQuadraticField<T> => end switch
        {
            SearchEnd.OutOfCandidates => "the candidates were spent",
            SearchEnd.Exhausted when options.Construction is null or "systematic" =>
                "the family seemed to have nothing new to draw, which proves nothing",
            SearchEnd.Exhausted => "the construction had nothing new to draw",
            _ => terminal.Interrupt.IsCancellationRequested ? "the search was interrupted" : "the time ran out",
        };
}
