using FieldGen.Cli.Fields;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;

namespace FieldGen.Cli.Commands.Table;

/// <summary>Makes a record afresh from its matrix alone, with no use of the symmetry that found it.</summary>
internal sealed class PlainProof(CodeRecord record, DistanceOptions options, Terminal terminal) : IFieldWork<CodeRecord>
{
    public static CodeRecord Of(CodeRecord record, DistanceOptions options, Terminal terminal) =>
        FieldDispatch.Over(record.Field, new PlainProof(record, options, terminal));

    public CodeRecord Run<T>()
        where T : unmanaged, IFiniteField<T>
    {
        LinearCode<T> code = record.ToCode<T>();
        using var status = new StatusLine(terminal);
        void Show(DistanceProgress progress) =>
            status.Show($"{code} {StatusLine.Bar(progress.Fraction)} {StatusLine.Duration(progress.SecondsLeft)} left");
        DistanceOptions shown = options with { Progress = Show };
        return CodeRecord.Of(code, MinimumDistance.Of(code, shown, terminal.Interrupt), record.Recipe);
    }
}
