using FieldGen.Codes;
using FieldGen.Distance.Machinery;

namespace FieldGen.Distance.Planning;

/// <summary>One step of a proof: all supports of one size on one information set, or all dependencies of one weight.</summary>
/// <param name="Set">The number of the information set, or −1 for the parity-check matrix.</param>
/// <param name="Size">The size of the supports.</param>
/// <param name="Bound">No word that this step and those before it have not met is lighter.</param>
internal sealed record ProofStep(int Set, int Size, int Bound)
{
    public bool UsesParityChecks => Set < 0;
}

/// <summary>
/// The steps of a proof, in an order that depends on the code alone. After supports up to size rᵢ on each set, an unseen
/// word has more than rᵢ non-zeros on each, so it weighs at least Σ(rᵢ + 1 − overlapᵢ): the bound of Brouwer and Zimmermann.
/// </summary>
internal sealed class ProofSchedule<T>
    where T : unmanaged, IFiniteField<T>
{
    // Nanoseconds: what a chunk aims at, and where a sum of costs is past all hope and need not go on.
    private const double ChunkCost = 2e6, HopelessCost = 1e40;
    private const int WidestVector = 64, ManySets = 4;
    private readonly IReadOnlyList<InformationSet<T>> sets;
    private readonly ScanMethod method;
    private readonly int length, dimension, typical;

    /// <param name="sets">The information sets, whose rows have been weighed.</param>
    /// <param name="copies">How many disjoint sets each one stands for, through automorphisms that exchange them.</param>
    /// <param name="goal">The bound at which the schedule may end.</param>
    /// <param name="method">A method to force, for tests.</param>
    public ProofSchedule(IReadOnlyList<InformationSet<T>> sets, int copies, int goal, ScanMethod method)
    {
        (this.sets, this.method) = (sets, method);
        (dimension, length) = (sets[0].Basis.Rows, sets[0].Basis.Columns);
        typical = Math.Min(goal - 1, Costs.TypicalDistance(T.Order, length, dimension));
        foreach (InformationSet<T> set in sets)
            FirstBound += dimension == 1 ? length : copies * Math.Max(0, 2 - set.Overlap);
        if (method == ScanMethod.Cheapest && CauchyMatrices.IsCauchy(sets[0].Redundancy))
            FirstBound = length - dimension + 1;
        Steps = BySupports(sets.Count, copies, goal);

        // A long code of low dimension has so many sets that it may be cheaper to see every word from the first.
        if (sets.Count > ManySets)
            Steps = Cheaper(BySupports(1, copies, goal), Steps);
        if (method == ScanMethod.Dependencies || (method == ScanMethod.Cheapest && 2 * dimension > length))
        {
            var byChecks = new List<ProofStep>();
            for (int weight = FirstBound; weight < goal; weight++)
                byChecks.Add(new(-1, weight, weight + 1));
            Steps = method == ScanMethod.Dependencies ? byChecks : Cheaper(byChecks, Steps);
        }
    }

    public IReadOnlyList<ProofStep> Steps { get; }

    /// <summary>The bound that needs no step: from the rows alone, or because the code is a Reed–Solomon code.</summary>
    public int FirstBound { get; }

    public int BoundAfter(int steps) => steps == 0 ? FirstBound : Steps[steps - 1].Bound;

    public StepPlan Plan(ProofStep step, int weight) => step.UsesParityChecks
        ? new(null, null, Costs.Dependencies(length, length - dimension, step.Size))
        : StepPlan.For(sets[step.Set], step.Size, weight, method);

    public long Supports(ProofStep step) =>
        step.UsesParityChecks ? Subsets.Count(length, step.Size - 2) : Subsets.Count(dimension, step.Size);

    /// <summary>The supports in a chunk: a few milliseconds of work, whatever words have been found.</summary>
    public long ChunkSize(ProofStep step)
    {
        StepPlan plan = Plan(step, Math.Max(typical, step.Bound - 1));
        double wanted = Supports(step) * (ChunkCost / plan.Cost);
        long size = plan.Patterns is null ? 1 : WidestVector;
        while (size < wanted && size < Subsets.Countless)
            size *= 2;
        return size;
    }

    /// <summary>Nanoseconds from a step to the end of a proof that no word weighs <paramref name="weight"/> or less.</summary>
    public double CostFrom(int step, int weight) => CostFrom(Steps, step, weight);

    private double CostFrom(IReadOnlyList<ProofStep> steps, int first, int weight)
    {
        double cost = 0;
        for (int i = first; i < steps.Count && cost < HopelessCost; i++)
        {
            if ((i == 0 ? FirstBound : steps[i - 1].Bound) > weight)
                break;
            cost += Plan(steps[i], weight).Cost;
        }
        return cost;
    }

    private IReadOnlyList<ProofStep> Cheaper(IReadOnlyList<ProofStep> other, IReadOnlyList<ProofStep> usual) =>
        CostFrom(other, 0, typical) < CostFrom(usual, 0, typical) ? other : usual;

    private List<ProofStep> BySupports(int usedSets, int copies, int goal)
    {
        var steps = new List<ProofStep>();
        int bound = FirstBound;
        for (int size = 2; bound < goal; size++)
        {
            for (int set = 0; set < usedSets && bound < goal; set++)
            {
                // An overlapping set waits until it can add to the bound, and then catches up.
                int overlap = sets[set].Overlap;
                for (int late = 2; late < size && size == overlap; late++)
                    steps.Add(new(set, late, bound));
                if (size >= overlap)
                    steps.Add(new(set, size, bound = size == dimension ? length + 1 : bound + copies));
            }
        }
        return steps;
    }
}
