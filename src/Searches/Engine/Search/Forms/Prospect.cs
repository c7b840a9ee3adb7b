using FieldGen.Codes;
using FieldGen.Distance.Machinery;
using FieldGen.Distance.Planning;

namespace FieldGen.Search.Forms;

/// <summary>What a family's pilot block says of it.</summary>
/// <param name="Odds">Minus the logarithm of the estimated chance that a candidate reaches the target.</param>
/// <param name="Cost">The estimated nanoseconds for a candidate.</param>
internal readonly record struct Prospect(double Odds, double Cost)
{
    /// <summary>Lower is better. It is rounded, so that the last bit of a logarithm cannot reorder families.</summary>
    public double Rank => Math.Round(Odds + Math.Log(Cost), 3);

    /// <summary>
    /// Follows the candidates as far as any survived, and from there expects of them what a random code with a group of
    /// that order would do.
    /// </summary>
    public static Prospect Of(int order, int size, int target, int groupOrder, Tally pilot)
    {
        double tried = Math.Max(pilot.Refuted.Sum(), 1), alive = tried, odds = 0, cost = size * size * size * Costs.MultiplyAdd(order);
        for (int support = 2; 2 * support < target || support == 2; support++)
        {
            double hazard = 2 * LightWords(order, size, target - 1, support) / groupOrder;
            double level = 2 * Subsets.Estimate(size, support) / groupOrder * PatternPlan.Best(order, support, size, target - 1 - support).Cost;
            cost += alive / tried * level / (1 + hazard);
            double survivors = alive - pilot.Refuted[support];
            if (alive == 0)
                odds += hazard;
            else if (survivors > 0)
                odds += Math.Log(alive / survivors);
            else // Where many should have survived and none did, the group itself probably forces a light word.
                odds += Math.Max(hazard, Math.Log(alive + 1)) + (3 * Math.Log(1 + (alive * Math.Exp(-hazard))));
            alive = survivors;
        }
        return new(odds, cost);
    }

    /// <summary>The expected number of light words, up to scalars, with that many non-zeros on one half and no fewer on the other.</summary>
    private static double LightWords(int order, int size, int weight, int support)
    {
        double words = 0, nonZero = (order - 1.0) / order;
        for (int other = support; other <= Math.Min(weight - support, size); other++)
        {
            if ((support + other) % SelfDualBounds.Divisor(order) != 0)
                continue;
            words += (other == support ? 0.5 : 1) * SelfDualBounds.Divisor(order) * Subsets.Estimate(size, support) * Subsets.Estimate(size, other)
                * Math.Pow(nonZero, support + other - 1) * Math.Pow(order, support + other - 1 - size);
        }
        return words;
    }
}
