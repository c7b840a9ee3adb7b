using FieldGen.Cli.Shell;
using FieldGen.Distance;
using FieldGen.Formats;

namespace FieldGen.Cli.Commands.Table;

/// <summary>Proves listed codes again, and says whether what is listed holds.</summary>
internal static class EntryCheck
{
    public static ExitStatus Run(CodeRecord[] records, DistanceOptions options, bool json, Terminal terminal)
    {
        int confirmed = 0;
        foreach (CodeRecord listed in records.TakeWhile(_ => !terminal.Interrupt.IsCancellationRequested))
        {
            CodeRecord proven = PlainProof.Of(listed, options, terminal);
            confirmed += !Refutes(proven, listed) && proven.Distance is not null ? 1 : 0;
            string entry = $"GF({listed.Field}) length {listed.Length}, stored as {Distance(listed)}";
            terminal.Out.WriteLine(json ? proven.ToJson() : $"{entry}: {Verdict(proven, listed)}");
        }
        terminal.Error.WriteLine($"{confirmed} of {records.Length} entries are proven.");
        return confirmed == records.Length ? ExitStatus.Done : ExitStatus.NotReached;
    }

    /// <summary>The distance, or its bounds.</summary>
    public static string Distance(CodeRecord record) =>
        record.Distance is int distance ? $"{distance}" : $"{record.LowerBound} <= d <= {record.UpperBound}";

    public static string Verdict(CodeRecord proven, CodeRecord listed) =>
        Refutes(proven, listed) ? "FALSE"
        : proven.Distance is null ? $"unfinished, {Distance(proven)}"
        : listed.Distance is null ? $"proven, d = {proven.Distance}"
        : "proven";

    // A run may list bounds only, and a proof that narrows them does not refute them.
    private static bool Refutes(CodeRecord proven, CodeRecord listed) =>
        !proven.IsHermitianSelfDual || proven.UpperBound < listed.LowerBound || proven.LowerBound > listed.UpperBound;
}
