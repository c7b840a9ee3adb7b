namespace FieldGen.Formats;

/// <summary>
/// Gathers rows that follow each other into matrices. A blank line parts two only where both show that it must.
/// </summary>
internal sealed class RowRun(Surroundings file)
{
    private List<Row> matrix = [], group = [];
    private long entries;
    private bool bridgesBlank;

    /// <summary>The width of the latest row, or 0 if no matrix is open.</summary>
    public int Width { get; private set; }

    public bool AfterBlank => group.Count == 0 && matrix.Count > 0;

    public void Add(List<Row> rows)
    {
        foreach (Row row in rows)
        {
            Width = row.Fault is null ? row.Width : Math.Max(Width, 1);

            // Past a limit one more row is enough for the refusal; the rest need no memory.
            if (group.Count > Limits.Rows || entries > Limits.Entries)
                return;
            group.Add(row);
            entries += row.Width;
        }
    }

    public void Blank()
    {
        if (group.Count == 0)
            return;
        if (matrix.Count > 1 && group.Count > 1
            && (matrix[^1].Width != group[0].Width || (IsSystematic(matrix) && IsSystematic(group))))
            Emit();
        bridgesBlank |= matrix.Count > 1 && group.Count > 1;
        if (matrix.Count <= Limits.Rows && (matrix.Count == 0 || (long)matrix.Count * matrix[0].Width <= Limits.Entries))
            matrix.AddRange(group);
        (group, entries) = ([], 0);
    }

    public void Close()
    {
        Blank();
        if (matrix.Count > 0)
            Emit();
        Width = 0;
    }

    /// <summary>Whether the rows begin 1 0 and 0 1, as those in the middle of a matrix never both do again.</summary>
    private static bool IsSystematic(List<Row> rows) =>
        rows[0].Cells is ["1", "0" or ".", _, ..] && rows[1].Cells is ["0" or ".", "1", _, ..];

    private static bool Counts(Row row) =>
        row is { Delimited: true, Width: > 4, Cells: ["0" or "1", ..] }
        && Enumerable.Range(0, row.Width).All(i => row.Cells[i] == (i + row.Cells[0][0] - '0').Text());

    private void Emit()
    {
        var code = new WrittenCode(matrix[0].Line, matrix, matrix[0].Width);
        if (bridgesBlank && file.Header?.Claims.Dimension != matrix.Count)
            code.Note = "The rows down to line " + matrix[^1].Line.Text() + " are read as one matrix; a line of text parts two.";
        else if (matrix[0].Delimited && Counts(matrix[0]))
            code.Note = "The first row is read as entries; if it numbers the columns, remove it.";
        file.Add(code);
        (matrix, bridgesBlank) = ([], false);
    }
}
