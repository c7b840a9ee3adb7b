using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Search;

namespace FieldGen.Cli.Commands.Search;

/// <summary>What a search tells its user beside the code.</summary>
internal static class SearchMessages
{
    public static string Progress(SearchProgress progress) =>
        $"seeking d ≥ {progress.Target} · {progress.Candidates:N0} candidates · " +
        $"{progress.Candidates / progress.Elapsed.TotalSeconds:N0}/s · best {progress.Best?.ToString(null, null) ?? "none yet"} · " +
        StatusLine.Duration(progress.Elapsed.TotalSeconds);

    /// <summary>Says how the search ended, and returns the exit status that goes with that.</summary>
    public static ExitStatus Conclude<T>(Terminal terminal, SearchOptions<T> options, SearchResult<T> result)
        where T : unmanaged, IQuadraticField<T>
    {
        string effort = $"{result.Candidates:N0} candidate{(result.Candidates == 1 ? "" : "s")} in {StatusLine.Duration(result.Elapsed.TotalSeconds)}";
        string cause = result.End switch
        {
            SearchEnd.OutOfCandidates => "the candidates were spent",
            SearchEnd.Exhausted => "the construction or family had nothing new to draw",
            _ => terminal.Interrupt.IsCancellationRequested ? "the search was interrupted" : "the time ran out",
        };
        string aim = options.Distance is null ? "" : $" of distance {options.Distance}";
        bool missed = result.Best is null || (options.Distance is not null && result.End != SearchEnd.Reached);
        terminal.Error.WriteLine(
            result.Best is null ? $"No code{aim} was proven before {cause} ({effort})."
            : missed ? $"Distance {options.Distance} was not reached before {cause} ({effort}); the code shown is the best of a short climb."
            : result.End == SearchEnd.Reached ? $"Found after {effort}."
            : result.End != SearchEnd.Optimal ? $"The best found before {cause} ({effort})."
            : result.Best.Distance.Lower < SelfDualBounds.GreatestDistance(T.Order, options.Length)
                ? $"The published upper bound leaves no room for a better code ({effort})."
                : $"No better code of this length exists ({effort}).");

        if (result.Best?.Distance is { Exact: int distance })
            terminal.Error.WriteLine(Standing.Describe(T.Order, options.Length, distance));
        else if (result.Best?.Distance is { } bounds)
            terminal.Error.WriteLine($"Its proof is unfinished: the distance is from {bounds.Lower} to {bounds.Upper}.");
        return missed || result.Best!.Distance.Exact is null ? ExitStatus.NotReached : ExitStatus.Done;
    }
}
