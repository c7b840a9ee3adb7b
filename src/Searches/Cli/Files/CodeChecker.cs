using FieldGen.Cli.Commands.Weights;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;

namespace FieldGen.Cli.Files;

/// <summary>Proves what can be proven about codes from files, and reports each claim that this does not confirm.</summary>
/// <param name="terminal">Takes the reports and the progress.</param>
/// <param name="options">What each proof may use, or null to leave the distance alone.</param>
internal class CodeChecker(Terminal terminal, DistanceOptions? options) : IFieldWork<object>
{
    /// <summary>NotReached once a claim is false or unsettled.</summary>
    public ExitStatus Status { get; private set; }

    /// <summary>The code that is being checked, or was last.</summary>
    protected CodeInFile Current { get; private set; } = null!;

    protected Terminal Terminal => terminal;

    /// <summary>A record of proven facts only. It keeps the matrix as written, unless the rows are dependent.</summary>
    public virtual CodeRecord Check(CodeInFile found)
    {
        Current = found;
        if (found.Code.Claims.Weights is not null && options is not null && this is not WeightChecker)
            return CheckWithWeights(options);
        return (CodeRecord)FieldDispatch.Over(found.Code.Field, this);
    }

    /// <summary>Reports that the latest code's distance was not proven.</summary>
    public void ReportBounds(CodeRecord record) => Report([new(false,
        $"The distance is not proven: {record.LowerBound} <= d <= {record.UpperBound}."
        + (terminal.Interrupt.IsCancellationRequested ? "" : " A longer --time may settle it."))]);

    object IFieldWork<object>.Run<T>()
    {
        WrittenCode written = Current.Code;
        Matrix<T> rows = written.Matrix<T>();
        T[]? witness = written.Witness<T>();
        var code = new LinearCode<T>(rows);
        if (rows.Rows != code.Dimension)
            terminal.Complain($"{Current.Place}: The rows are dependent, of rank {code.Dimension}; a basis is shown.");
        Report(ClaimCheck.Structure(written.Claims, code, witness));

        DistanceResult<T>? distance = options is null ? null : Prove(code, options);
        if (witness is not null)
            distance = ClaimCheck.WithWitness(distance, code, witness);
        Matrix<T> basis = rows.Rows == code.Dimension ? rows : code.Generator;
        CodeRecord record = CodeRecord.Of(code, basis, distance, written.Recipe) with { Extras = written.Extras };
        if (options is not null)
            Report(ClaimCheck.Distance(written.Claims, record));
        return record;
    }

    protected virtual DistanceResult<T>? Prove<T>(LinearCode<T> code, DistanceOptions limits)
        where T : unmanaged, IFiniteField<T>
    {
        using var line = new StatusLine(terminal);
        DistanceOptions shown = limits with { Progress = progress => line.Show(Describe(code.ToString(), progress)) };
        return MinimumDistance.Of(code, shown, terminal.Interrupt);
    }

    protected static string Describe(string code, DistanceProgress progress) =>
        $"{code}  {progress.Lower} ≤ d ≤ {progress.Upper}  {StatusLine.Bar(progress.Fraction)}"
        + (double.IsFinite(progress.SecondsLeft) ? $"  about {StatusLine.Duration(progress.SecondsLeft)} left" : "");

    protected void Report(List<Finding> findings)
    {
        foreach (Finding finding in findings)
        {
            terminal.Complain(Current.Place + ": " + finding.Message);
            Status = ExitStatus.NotReached;
        }
    }

    /// <summary>Words are counted only where a file claims their numbers, since that can cost far more than a distance.</summary>
    private CodeRecord CheckWithWeights(DistanceOptions limits)
    {
        var counter = new WeightChecker(terminal, limits);
        CodeRecord record = counter.Check(Current);
        Status = Status.Or(counter.Status);
        if (record.Weights is null)
            Report([new(false, "Not settled: the file claims a weight distribution, and the count is not finished.")]);
        return record;
    }
}
