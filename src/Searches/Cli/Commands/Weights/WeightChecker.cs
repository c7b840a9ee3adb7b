using System.Numerics;
using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Distance.Weights;
using FieldGen.Formats;

namespace FieldGen.Cli.Commands.Weights;

/// <summary>Checks codes as verify does, and counts their words too.</summary>
internal sealed class WeightChecker(Terminal terminal, DistanceOptions options) : CodeChecker(terminal, options)
{
    private const double AnnouncedSeconds = 30;

    private IReadOnlyList<BigInteger>? counts;

    public override CodeRecord Check(CodeInFile found)
    {
        CodeRecord record = base.Check(found);
        if (counts is not null && found.Code.Claims.Weights is { } claimed)
            CheckClaim(RecordParser.Counts(claimed), counts);
        return record with { Weights = counts };
    }

    /// <summary>Reports what is missing from the latest code's record.</summary>
    public void ReportUnfinished(CodeRecord record)
    {
        string advice = Terminal.Interrupt.IsCancellationRequested ? "" : " A longer --time may finish it.";
        if (record.Weights is null)
            Report([new(false, "The count of the words is not finished, so no weights are given." + advice)]);
        else if (record.LowerBound != record.UpperBound)
            Report([new(false, $"The weights show the distance {record.LowerBound}, but no witness is found yet." + advice)]);
    }

    protected override DistanceResult<T>? Prove<T>(LinearCode<T> code, DistanceOptions limits)
    {
        var plan = new WeightPlan<T>(code);
        if (plan.Seconds(limits.Threads) is >= AnnouncedSeconds and double seconds)
        {
            // Apart from trivial ones, no MDS code is twice as long as the order.
            Terminal.Complain($"{Current.Place}: Counting the words of this {code} would take "
                + (seconds < 1e20 ? "about " + StatusLine.Duration(seconds) : "longer than the age of the universe")
                + (code.Length < 2 * T.Order ? ", unless it proves to be MDS." : ".")
                + (limits.TimeLimit is null ? " Ctrl-C or --time ends the work, and gives bounds on the distance." : ""));
        }
        using var line = new StatusLine(Terminal);
        WeightResult<T> result = WeightDistribution.Of(
            plan, limits with { Progress = progress => line.Show(Describe(code.ToString(), progress)) }, Terminal.Interrupt);
        counts = result.Counts;
        return result.Distance;
    }

    private void CheckClaim(BigInteger[] claimed, IReadOnlyList<BigInteger> proven)
    {
        for (int weight = 0; weight < Math.Max(claimed.Length, proven.Count); weight++)
        {
            (BigInteger said, BigInteger truth) = (claimed.ElementAtOrDefault(weight), proven.ElementAtOrDefault(weight));
            if (said != truth)
            {
                Report([ClaimCheck.False($"{said} words of weight {weight}", $"there are {truth}")]);
                return;
            }
        }
    }
}
