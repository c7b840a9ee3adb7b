using FieldGen.Cli.Fields;
using FieldGen.Cli.Shell;
using FieldGen.Distance;
using FieldGen.Distance.Weights;
using FieldGen.Formats;

namespace FieldGen.Cli.Commands.Report;

/// <summary>
/// Adds the weights to a record where that is quick. It goes by the estimate, so every machine writes the
/// same page.
/// </summary>
internal sealed class QuickWeights(CodeRecord record, CountRun run) : IFieldWork<CodeRecord>
{
    private const double MostSeconds = 0.25;

    // The counts of a longer code would fill megabytes.
    private const int MostLength = 256;

    public static List<ReportEntry> AddTo(List<ReportEntry> entries, DistanceOptions options, Terminal terminal)
    {
        using var line = new StatusLine(terminal);
        return [.. entries.Select((entry, done) =>
        {
            line.Show($"Counting words  {StatusLine.Bar((double)done / entries.Count)}");
            var work = new QuickWeights(entry.Record, new(options, terminal.Interrupt));
            CodeRecord record = FieldDispatch.Over(entry.Record.Field, work);
            terminal.Interrupt.ThrowIfCancellationRequested();
            return entry with { Record = record };
        })];
    }

    public CodeRecord Run<T>()
        where T : unmanaged, IFiniteField<T>
    {
        if (record.Weights is not null || record.Length > MostLength)
            return record;
        var plan = new WeightPlan<T>(record.ToCode<T>());
        bool isMds = record.Distance == plan.Code.SingletonBound;
        return isMds || plan.Seconds(1) <= MostSeconds ? record with { Weights = plan.Count(run, isMds) } : record;
    }
}
