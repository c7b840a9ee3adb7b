using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Distance.Machinery;
using FieldGen.Unitary.Symmetry;

namespace FieldGen.Search;

/// <summary>Proves what a search claims of one candidate, from its generator matrix.</summary>
internal sealed class CandidateJudge<T>
    where T : unmanaged, IQuadraticField<T>
{
    private readonly IReadOnlyList<InformationSet<T>> sets;
    private readonly int copies, divisor = SelfDualBounds.Divisor(T.Order);

    public CandidateJudge(LinearCode<T> code, SymmetryFamily<T>? family)
    {
        Code = code;
        (sets, copies) = SymmetricSets.Reduce(InformationSet<T>.Cover(code, default), family);
    }

    public LinearCode<T> Code { get; }

    /// <summary>Seeks one word lighter than the target. If there is none, the proof is complete with no witness.</summary>
    public DistanceProof<T> Challenge(
        int target, DistanceOptions options, IProofLedger<T>? ledger, CancellationToken cancellation)
    {
        // With the floor just below the target, the first light word ends the proof.
        int floor = Math.Max(1, target - divisor);
        var proof = new DistanceProof<T>(sets, copies, divisor, target, options) { Floor = floor, Samples = false };
        proof.Run(cancellation, ledger);
        return proof;
    }

    /// <summary>The distance of a code that has passed the challenge.</summary>
    public DistanceResult<T> Measure(
        int target, DistanceOptions options, IProofLedger<T>? ledger, CancellationToken cancellation)
    {
        // The proofs rely on this for the divisor, and so do the records.
        if (!Code.IsHermitianSelfDual())
            throw new InvalidOperationException($"A construction gave a {Code} that is not self-dual.");
        var proof = new DistanceProof<T>(sets, copies, divisor, Code.Length + 1, options) { Floor = target };
        proof.Run(cancellation, ledger);
        return new(Code, proof.LowerBoundAfter(proof.StepsDone), proof.Witness);
    }
}
