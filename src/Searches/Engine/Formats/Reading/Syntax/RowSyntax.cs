namespace FieldGen.Formats;

/// <summary>Tells rows from prose. What looks like a spoiled row is taken as one, so that it is reported.</summary>
internal sealed class RowSyntax
{
    private readonly Cursor text;
    private readonly RowRun run;
    private readonly Neighbours near;
    private readonly PlainRows plain;
    private readonly BracketedRows bracketed;

    public RowSyntax(Cursor text, Surroundings file, RowRun run)
    {
        near = new Neighbours(text, file, run);
        (this.text, this.run, plain, bracketed) = (text, run, new(text, file, run, near), new(text, file, run, near));
    }

    /// <summary>Reads the rows that start on this line, or leaves the cursor where it is.</summary>
    public bool TryRead()
    {
        int start = text.At;
        if (run.Width > 0 && IsRule(text.RestOfLine))
            return text.SkipLine();
        if (TryRows(labelled: false))
            return true;
        text.At = start;
        if (!TakeLabel())
            return !text.Back(start) && !text.AtComment && TrySpoiled();
        run.Close();
        return TryRows(labelled: true) || text.Back(start);
    }

    /// <summary>Whether the line is like Sage's [---+---] or Markdown's |---|---|, which stay within one matrix.</summary>
    private static bool IsRule(ReadOnlySpan<char> line) =>
        line.Trim(" \t-+:|[]").IsEmpty && line.Contains('-') && !line.Trim(" \t-").IsEmpty;

    private bool TryRows(bool labelled) =>
        text.Next == '[' ? bracketed.TryRead(labelled) : !text.AtComment && plain.TryRead(labelled);

    private bool TrySpoiled()
    {
        ReadOnlySpan<char> line = text.RestOfLine.TrimEnd();
        if (!SpoiledRows.Resembles(line, run.Width > 0 ? run.Width : near.NextWidth))
            return false;
        run.Add([new Row(text.Line, []) { Fault = Messages.Quote(line) + " looks like a row, but cannot be read as one." }]);
        return text.SkipLine();
    }

    /// <summary>Takes the "G =" or "Generator matrix:" that may share a line with the first row.</summary>
    private bool TakeLabel()
    {
        ReadOnlySpan<char> line = text.Glimpse();
        int end = line.IndexOfAny(':', '=');
        ReadOnlySpan<char> label = line[..Math.Max(end, 0)].Trim();
        if (!(label.TrimEnd("0123456789_'") is [>= 'A' and <= 'Z']
            || label.EndsWith("matrix", StringComparison.OrdinalIgnoreCase)))
            return false;
        text.At += end;
        return text.Skip(" \t:=") != '\n';
    }
}
