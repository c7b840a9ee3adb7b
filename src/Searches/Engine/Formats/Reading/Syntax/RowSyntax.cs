namespace FieldGen.Formats;

/// <summary>Tells rows from prose, line by line. A line that looks like a spoiled row is taken as one, so that it is reported.</summary>
internal sealed class RowSyntax(Cursor text, Surroundings file, RowRun run)
{
    private int lookedFrom = -1, widthAhead;

    private bool DigitStrings => file.Header?.Claims.Length != 1;

    private bool ExpectsRow => run.Width > 0 || file.Header is { IsLoose: false };

    /// <summary>Reads the rows that start on this line, or leaves the cursor where it is.</summary>
    public bool TryRead()
    {
        int start = text.At;
        if (run.Width > 0 && IsRule(text.RestOfLine))
            return SkipLine();
        if (TryRows(labelled: false))
            return true;
        text.At = start;
        return (run.Width == 0 && TakeLabel() && TryRows(labelled: true)) || text.Back(start);
    }

    /// <summary>Whether the line is like Sage's [---+---] or Markdown's |---|---|, which stay within one matrix.</summary>
    private static bool IsRule(ReadOnlySpan<char> line) =>
        line.Trim(" \t-+:|[]").IsEmpty && line.Contains('-') && !line.Trim(" \t-").IsEmpty;

    private static bool IsStatement(ReadOnlySpan<char> line)
    {
        line = Cells.WithoutComments(line);
        return (!char.IsAsciiDigit(line[0]) && line.IndexOfAny('[', '=', ':') >= 0) || line.Contains("\\begin", StringComparison.Ordinal);
    }

    private static bool StartsWithWord(Row row)
    {
        new Row(0, [row.Cells[0]]).Judge(out _, out int words);
        return words > 0;
    }

    private bool TryRows(bool labelled) => text.Next == '[' ? TryBracketed(labelled) : !text.AtComment && TryPlain(labelled);

    /// <summary>Takes the "G =" or "Generator matrix:" that may share a line with the first row.</summary>
    private bool TakeLabel()
    {
        ReadOnlySpan<char> line = text.Glimpse();
        int end = line.IndexOfAny(':', '=');
        ReadOnlySpan<char> label = line[..Math.Max(end, 0)].Trim();
        if (!(label.TrimEnd("0123456789_'") is [>= 'A' and <= 'Z'] || label.EndsWith("matrix", StringComparison.OrdinalIgnoreCase)))
            return false;
        text.At += end;
        return text.Skip(" \t:=") != '\n';
    }

    private bool TryPlain(bool labelled)
    {
        ReadOnlySpan<char> line = text.RestOfLine.TrimEnd(" \t\\");
        if (line.Trim(" \t,;\"").IsEmpty)
            return SkipLine();
        if (IsStatement(line))
            return false;
        bool isVector = line is ['(', .. var inner, ')'] && !inner.Contains('(');
        List<Row> rows = Row.Several(text.Line, isVector ? line[1..^1] : line, DigitStrings);

        // A session prints single words and counts, such as 14, that are no matrices.
        if ((isVector || line.Length == 2) && rows.Count == 1 && !ExpectsRow && text.At > 0 && rows[0].Width != WidthAfter(text.LineEnd))
            return false;
        if (run.Width > 0 && line is ['.', '.', ..] or ['…' or '⋮', ..] && line.Trim(" \t.…⋮").IsEmpty && rows[0].Width != run.Width)
            rows[0].Fault = "The dots stand for rows that the file leaves out.";
        else if (!IsPlainRow(rows[0]) || (labelled && rows.Count == 1 && rows[0].Width != WidthAfter(text.LineEnd)))
            return false;
        if (rows.Count > 1 || !TrySizeLine(rows[0]))
            run.Add(rows);
        return SkipLine();
    }

    private bool IsPlainRow(Row row)
    {
        row.Judge(out int elements, out int words);
        if (row.Width < 2)
        {
            return elements > 0 && row.Cells[0] is not ([_, .., '.' or ')'] or [> '~', > '~' and not '\u0304', ..] or [> '~' and < 'α', ..])
                && (ExpectsRow || WidthAfter(text.LineEnd) == 1);
        }
        if (words == 0)
            return elements > 0 && (run.Width > 0 || !row.IsHeading());
        int neighbours = (row.Width == run.Width ? 1 : 0) + (row.Width == WidthAfter(text.LineEnd) ? 1 : 0);
        return neighbours switch
        {
            0 => elements >= 4 && elements > 3 * words && !StartsWithWord(row),
            1 => 2 * elements > row.Width,
            _ => 2 * elements > row.Width || (elements > 0 && !StartsWithWord(row)),
        };
    }

    /// <summary>Takes "k n", "n k" or "n k d" above a matrix of length n.</summary>
    private bool TrySizeLine(Row row)
    {
        if (row.Width == run.Width || row.AsParameters() is not [> 1 and int first, > 1 and int second, ..] numbers
            || WidthAfter(text.LineEnd) is not (> 2 and int length) || length == row.Width
            || !(first == length || (second == length && numbers.Length == 2)))
            return false;
        run.Close();
        if (file.Header is { IsLoose: false } && numbers.Length == 2)
            return true;
        var header = new Header(row.Line) { Rows = first == length ? second : first };
        if (numbers is [_, _, int distance])
            header.Claims.Distances.Add(new(distance, distance));
        file.Announce(header);
        return true;
    }

    private bool TryBracketed(bool labelled)
    {
        if (!TryOneBracket(labelled))
            return false;
        while (text.Skip(" \t,;") == '[' && TryOneBracket(labelled: false))
        {
        }
        if (text.Next == '[' || char.IsAsciiDigit(text.Next))
            run.Add([new Row(text.Line, []) { Fault = Messages.Quote(text.RestOfLine) + " stands after the end of a row." }]);

        // Any other remark on a row is passed over, so that it does not cut the matrix in two.
        int rest = text.At;
        bool continues = text.Take("where") || text.Take("over");
        text.At = continues ? rest : text.LineEnd;
        return true;
    }

    private bool TryOneBracket(bool labelled)
    {
        int start = text.At, end = text.NextBracket(start + 1), line = text.Line;
        bool closed = text.Peek(end - start) == ']';
        end = closed ? end : Math.Min(end, text.LineEnd);
        ReadOnlySpan<char> content = text.Text.AsSpan()[(start + 1)..end];
        List<Row> rows = Row.Several(line, content, DigitStrings);
        text.At = closed ? end + 1 : end;
        if (text.Next == '_' || content.TrimStart() is ['(' or '<', ..] || (!closed && text.Next == '[') || !IsBracketedRow(rows))
            return text.Back(start);

        // A bracket that spans lines and stands alone is MATLAB's matrix, where Magma's would be one wrapped row.
        if (closed && rows.Count == 1 && !ExpectsRow && content.Contains('\n') && !content.Contains(',')
            && WidthAfter(text.LineEnd) != rows[0].Width)
            rows = Row.Several(line, content, DigitStrings, '\n');
        if (labelled && rows.Count == 1 && rows[0].Width != WidthAfter(text.LineEnd))
            return text.Back(start);
        rows[0].Fault = closed ? null : "This row has no closing bracket.";
        run.Add(rows);
        return true;
    }

    private bool IsBracketedRow(List<Row> rows)
    {
        Row row = rows[0];
        row.Judge(out int elements, out int words);
        int end = text.At;
        bool alone = text.Skip(" \t,;.]") is '\n' or '[' || text.AtComment;
        text.At = end;
        bool fits = row.Width == (run.Width > 0 ? run.Width : file.Header?.Claims.Length);

        // Only its neighbours tell whether [6, 3, 4] or [1] is a row, or a header or a citation.
        if (rows.Count == 1 && (row.Width < 2 || (row.Delimited && row.AsParameters() is not null)))
            return alone && row.Width > 0 && (fits || (elements > 0 && (text.Next == ',' || row.Width == WidthAfter(text.LineEnd))));
        return fits ? alone || elements > 0
            : alone ? elements > 0 && (ExpectsRow || elements >= words)
            : elements >= 3 && elements > words && !row.Delimited;
    }

    /// <summary>The width of the next line that is not blank, if it may be a row; else 0.</summary>
    private int WidthAfter(int place)
    {
        if (place != lookedFrom)
        {
            var ahead = new Cursor(text.Text) { At = lookedFrom = place };
            ReadOnlySpan<char> content = ahead.SkipBlank() == '['
                ? text.Text.AsSpan()[(ahead.At + 1)..ahead.NextBracket(ahead.At + 1)]
                : ahead.RestOfLine.TrimEnd(" \t\\");
            Row row = Row.Of(0, content is ['(', .. var inner, ')'] ? inner : content, DigitStrings);
            row.Judge(out int elements, out _);
            widthAhead = 2 * elements > row.Width ? row.Width : 0;
        }
        return widthAhead;
    }

    private bool SkipLine()
    {
        text.At = text.LineEnd;
        return true;
    }
}
