namespace FieldGen.Bench.Harness;

/// <summary>One cell of a comparison.</summary>
/// <param name="Row">What is computed, such as a field.</param>
/// <param name="Column">Who computes it.</param>
/// <param name="Prepare">Sets up, checks that the answer is right, and returns the work to time.</param>
public sealed record Contender(string Row, string Column, Func<Action> Prepare)
{
    public override string ToString() => $"{Row} {Column}";
}
