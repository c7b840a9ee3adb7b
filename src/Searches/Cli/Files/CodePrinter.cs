using FieldGen.Formats;

namespace FieldGen.Cli.Files;

/// <summary>Prints records one after another: as JSON lines, or for people with a blank line between them.</summary>
internal sealed class CodePrinter(TextWriter output, bool json)
{
    private bool started;

    public void Print(CodeRecord record)
    {
        string text = json ? record.ToJson() : (started ? "\n" : "") + record + Consequences(record);
        started = true;
        output.Write(text + "\n");
        output.Flush();
    }

    /// <summary>
    /// A Hermitian self-dual code over GF(q²) gives a pure [[n,0,d]]_q code, which is an AME state if it is MDS.
    /// </summary>
    private static string Consequences(CodeRecord record)
    {
        if (record is not { IsHermitianSelfDual: true, Distance: int d, Order.SubfieldOrder: int q })
            return "";
        string n = record.Length.Text();
        return "\nQuantum code: [[" + n + ",0," + d.Text() + "]]_" + q.Text()
            + (d == record.Dimension + 1 ? "\nAbsolutely maximally entangled state: AME(" + n + "," + q.Text() + ")" : "");
    }
}
