using FieldGen.Distance.Planning;

namespace FieldGen.Distance.Weights;

/// <summary>The reach and the cost, in nanoseconds, of the counters that compare bit planes.</summary>
internal static class SlicedCounter
{
    /// <summary>A slice holds four bits of each element.</summary>
    public const int MostOrder = 16;

    /// <summary>The most whole slices whose distance fits a byte.</summary>
    public const int MostColumns = 248;

    public static double HeadCost(int order, int columns) => 12 + (Slices(columns) * (order % 2 == 0 ? 2 : 12));

    public static double TailCost(int order, int columns) =>
        Slices(columns) * ((2 * EnumerationPlan.Bits(order)) + 6) * Costs.Operation;

    public static int Slices(int columns) => (columns + 7) / 8;
}
