using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>Cuts the innermost brackets of a list into rows.</summary>
internal static class FlatLists
{
    /// <summary>One row; or several, if they are tuples or a constructor gives their shape.</summary>
    /// <exception cref="InputException">The entries do not fill the shape, or pass a limit.</exception>
    public static List<Row> Rows(int line, ReadOnlySpan<char> content, Shape? shape)
    {
        content = Cells.WithoutComments(content);

        // Magma may name the universe first: [K | 1, 0, w].
        if (content.IndexOf('|') is > 0 and int bar && char.IsUpper(content.TrimStart()[0]) && !content[..bar].Contains('^'))
            content = content[(bar + 1)..];
        if (content.TrimStart() is ['(', .. var first] && first.IndexOf(',') is >= 0 and int comma
            && !first[..comma].Contains(')'))
            return Cut(line, content, 1).ConvertAll(OpenTuple);
        if (shape is null or { Rows: null, Columns: null })
            return Row.Several(line, content, digitStrings: false);
        Limits.CheckShape(shape.Rows ?? 0, shape.Columns ?? 0);
        int count = 0;
        for (int at = 0; Next(content, ref at, out _);)
            count++;
        int width = shape.Columns ?? (shape.Rows > 0 ? count / shape.Rows.Value : 0);
        if (count > 0 && (width == 0 || count % width != 0 || count / width != (shape.Rows ?? count / width)))
            throw new InputException($"The list has {count} entries, which do not fill " + (shape switch
            {
                { Rows: null } => $"rows of {width}.",
                { Columns: null } => $"{shape.Rows} rows.",
                _ => $"a {shape.Rows} × {width} matrix.",
            }));
        Limits.CheckShape(count / Math.Max(width, 1), width);
        return Cut(line, content, width);
    }

    private static Row OpenTuple(Row tuple) =>
        Row.Of(tuple.Line, tuple.Cells[0] is ['(', .. var row, ')'] ? row : tuple.Cells[0], digitStrings: false);

    private static List<Row> Cut(int line, ReadOnlySpan<char> content, int width)
    {
        var rows = new List<Row>();
        for (int at = 0, counted = 0; rows.Count <= Limits.Rows && Next(content, ref at, out ReadOnlySpan<char> cell);)
        {
            if (rows.Count == 0 || rows[^1].Width == width)
            {
                int start = at - 1 - cell.TrimStart().Length;
                (line, counted) = (line + content[counted..start].Count('\n'), start);
                rows.Add(new Row(line, []) { Delimited = true });
            }
            rows[^1].Cells.Add(Cells.Cell(cell));
        }
        return rows;
    }

    private static bool Next(ReadOnlySpan<char> content, ref int at, out ReadOnlySpan<char> cell)
    {
        int start = Math.Min(at, content.Length), end = start;
        for (int depth = 0; end < content.Length && (depth > 0 || content[end] != ','); end++)
            depth += content[end] is '(' or '<' ? 1 : content[end] is ')' or '>' ? -1 : 0;
        cell = content[start..end];
        at = end + 1;
        return end < content.Length || !cell.IsWhiteSpace();
    }
}
