using FieldGen.Distance.Machinery;

namespace FieldGen.Distance.Planning;

/// <summary>The ways to scan all supports of one size.</summary>
internal enum ScanMethod
{
    /// <summary>Whichever the cost model prefers.</summary>
    Cheapest,
    ZeroPatterns,
    Enumeration,

    /// <summary>Dependent columns of the parity-check matrix, in place of information sets.</summary>
    Dependencies,
}

/// <summary>The cheaper way to find every light word with a given number of non-zeros on an information set.</summary>
internal sealed record StepPlan(PatternPlan? Patterns, EnumerationPlan? Enumeration, double Cost)
{
    public static StepPlan For<T>(InformationSet<T> set, int size, int weight, ScanMethod method)
        where T : unmanaged, IFiniteField<T>
    {
        (int rows, int columns) = (set.Redundancy.Rows, set.Redundancy.Columns);
        int allowance = Math.Clamp(weight - size, 0, columns);
        double share = 1.0 / (set.Symmetry?.Order ?? 1);

        // A symmetry prunes only the heads of an enumeration, and so saves less there.
        var enumeration = EnumerationPlan.Best(T.Order, rows, size, columns, allowance, Math.Min(1, 3 * share));
        if (method != ScanMethod.Enumeration && rows <= PatternPlan.MostRows && columns is > 0 and <= PatternPlan.MostColumns)
        {
            var patterns = PatternPlan.Best(T.Order, size, columns, allowance);

            // A vector costs the same however few of its lanes are filled.
            double supports = Math.Max(Costs.Lanes, share * Subsets.Estimate(rows, size));
            double tabulating = 2.0 * rows * columns;
            double cost = (supports * (patterns.Cost + Costs.Gather(size, patterns.Window))) + tabulating;
            if (method == ScanMethod.ZeroPatterns || cost < enumeration.Cost)
                return new(patterns, null, cost);
        }
        return new(null, enumeration, enumeration.Cost);
    }
}
