namespace FieldGen.Formats;

internal enum ExportFormat
{
    Magma,
    Gap,
    Sage,
    Latex,
    Mtxe,
    Json,
    Text,
}

/// <summary>Writes a record for another program. The reader takes each form back as the same code.</summary>
internal static class Exports
{
    /// <summary>The text, ending in a line break.</summary>
    /// <param name="record">The code.</param>
    /// <param name="format">The form to write.</param>
    /// <param name="proof">Whether a script also proves the record's lower bound.</param>
    public static string Write(CodeRecord record, ExportFormat format, bool proof = false) => format switch
    {
        ExportFormat.Magma => new MagmaScript(record).Write(proof),
        ExportFormat.Gap => new GapScript(record).Write(proof),
        ExportFormat.Sage => new SageScript(record).Write(proof),
        ExportFormat.Latex => LatexMatrix.Write(record),
        ExportFormat.Mtxe => MtxeMatrix.Write(record),
        ExportFormat.Json => record.ToJson() + "\n",
        _ => record + "\n",
    };

    public static bool IsScript(this ExportFormat format) =>
        format is ExportFormat.Magma or ExportFormat.Gap or ExportFormat.Sage;

    /// <summary>The generator's rows; for the zero code one row of zeros, since few programs take a matrix without any.</summary>
    public static IEnumerable<string[]> Rows(CodeRecord record) => record.Dimension == 0
        ? [[.. Enumerable.Repeat("0", record.Length)]]
        : Enumerable.Range(0, record.Dimension).Select(record.RowCells);
}
