using FieldGen.Catalogue;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Formats;
using FieldGen.Runs;
using FieldGen.Search;

namespace FieldGen.Cli.Commands.Search;

/// <summary>The search of one field and length, apart from its field's type.</summary>
internal abstract class Cell
{
    public abstract bool IsFinished { get; }

    /// <summary>The distance asked for, or the one at which a climb ran out of candidates.</summary>
    public abstract Goal? Goal { get; }

    public abstract CodeRecord? Best { get; }

    /// <summary>The least distance above the catalogue, the paper and the published lower bound, if any lists it.</summary>
    /// <exception cref="InputException">An upper bound leaves no room.</exception>
    public static int? DistanceToBeat(int field, int length)
    {
        PublishedBounds? bounds = PublishedBounds.For(field, length);
        if (new[] { BestCodes.For(field, length)?.Distance, PaperBest.For(field, length), bounds?.Lower }.Max() is not int known)
            return null;
        int divisor = SelfDualBounds.Divisor(field), aim = ((known / divisor) + 1) * divisor;
        return aim <= Math.Min(SelfDualBounds.GreatestDistance(field, length), bounds?.Upper ?? int.MaxValue)
            ? aim
            : throw new InputException(
                $"There is nothing to beat: distance {known} is known, and the upper bound leaves no room above it.");
    }

    /// <summary>Searches for a time, or for as long as the options say; within a run, a later call goes on from there.</summary>
    public abstract void Search(RunJournal? journal, TimeSpan? time, CancellationToken cancellation);

    /// <inheritdoc cref="SearchMessages.Conclude"/>
    public abstract ExitStatus Conclude(Terminal terminal);
}

/// <inheritdoc/>
internal sealed class Cell<T>(SearchOptions<T> options) : Cell
    where T : unmanaged, IQuadraticField<T>
{
    private CellSearch<T>? search;
    private SearchResult<T> result = new(null, SearchEnd.OutOfTime, 0, default);

    public override bool IsFinished => search?.IsFinished ?? false;

    public override Goal? Goal => options.Distance is int distance ? new(T.Order, options.Length, distance) : search?.Spent;

    public override CodeRecord? Best => result.Best is { } best ? CodeRecord.Of(best.Code, best.Distance, best.Recipe) : null;

    public override void Search(RunJournal? journal, TimeSpan? time, CancellationToken cancellation) => result = journal is null
        ? CodeSearch.Run(options with { TimeLimit = time }, cancellation)
        : (search ??= new(options, journal)).Run(time);

    public override ExitStatus Conclude(Terminal terminal) => SearchMessages.Conclude(terminal, options, result);

    public override string ToString() => $"GF({T.Order}) length {options.Length}";
}
