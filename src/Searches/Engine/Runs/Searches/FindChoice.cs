using FieldGen.Codes;

namespace FieldGen.Runs;

/// <summary>Picks from the finds of one cell those that a single, unbroken search would have made.</summary>
internal static class FindChoice
{
    /// <summary>The hit with the lowest number for a target, in its best-proven version.</summary>
    public static SavedFind? Lowest(this IEnumerable<SavedFind> finds, int target) =>
        finds.Where(find => find.Place.Target == target).MinBy(Precedence);

    /// <summary>
    /// The targets of a climb, as far as its hits are measured: each follows from the lowest hit of the one before.
    /// </summary>
    public static IEnumerable<int> Targets(this IReadOnlyList<SavedFind> finds, int divisor)
    {
        int target = 2;
        yield return target;
        while (finds.Lowest(target)?.Record.Distance is int distance && distance >= target)
            yield return target = distance + divisor;
    }

    /// <summary>The code that the search ends with, unless a stray find of a climb is better.</summary>
    public static SavedFind? Outcome(this IReadOnlyList<SavedFind> finds, bool climbs)
    {
        if (finds is [])
            return null;
        if (!climbs && finds.Max(find => find.Place.Target) is > 0 and int target)
            return finds.Lowest(target);
        SavedFind best = finds.Best();
        SavedFind? last = finds.Targets(SelfDualBounds.Divisor(best.Record.Field))
            .Select(finds.Lowest).LastOrDefault(hit => hit is not null);
        return last is not null && last.Reached >= best.Reached ? last : best;
    }

    /// <summary>The find with the greatest proven distance.</summary>
    public static SavedFind Best(this IEnumerable<SavedFind> finds) =>
        finds.MinBy(find => (-find.Reached, find.Record.Distance is null, Precedence(find)))!;

    private static (long, bool, int, DateTime) Precedence(SavedFind find) =>
        (find.Record.Recipe!.Candidate ?? 0, find.Record.Distance is null, -find.Reached, find.Place.Time);
}
