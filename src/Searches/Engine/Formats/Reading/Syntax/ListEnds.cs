namespace FieldGen.Formats;

/// <summary>Reads what stands around a list and between its rows.</summary>
internal static class ListEnds
{
    /// <summary>Moves to a row that a bracket too many has left outside its list, if one follows.</summary>
    public static bool StrayRowFollows(Cursor text)
    {
        int start = text.At;
        bool opens = text.Skip(" \t\n,") == '[';
        int end = opens ? text.NextBracket(text.At + 1) - text.At : 0;
        return (opens && text.Peek(end) == ']' && text.Peek(end + 1) is ',' or ']') || text.Back(start);
    }

    public static bool AnotherRowFollows(Cursor text)
    {
        int start = text.At;
        if (!text.Take(","))
            return false;
        while (text.SkipBlank() != '\n' && text.AtComment)
            text.At = text.LineEnd;
        return text.Next == '[' || text.Back(start);
    }

    /// <summary>
    /// Skips commas, comments and wrappers such as "vector(F," up to a bracket. Returns, quoted, whatever else it meets.
    /// </summary>
    public static string? SkipBetweenRows(Cursor text)
    {
        while (text.Skip(" \t\n,)") != '\n' && (text.AtComment || text.Next == '.' && text.Peek(4) == ':'))
            text.At = text.AtComment ? text.LineEnd : text.At + 5;
        if (text.Next is '[' or ']')
            return null;
        ReadOnlySpan<char> line = text.Glimpse(), wrapper = line[..Math.Max(line.IndexOf('['), 0)].TrimEnd();
        if (!char.IsLetter(text.Next) || wrapper.IndexOfAny(";=]") >= 0
            || !(wrapper is [.., '!' or '|'] || wrapper.StartsWith("vector(", StringComparison.OrdinalIgnoreCase)))
            return Messages.Quote(line);
        text.At += line.IndexOf('[');
        return null;
    }

    /// <summary>Whether stray text shows that a list was left open, so that what follows is not part of it.</summary>
    public static bool EndsList(Cursor text)
    {
        ReadOnlySpan<char> line = text.Glimpse(), stray = line.IndexOfAny('[', ']') is >= 0 and int end ? line[..end] : line;
        return text.AtEnd || stray.IndexOfAny(";=>") >= 0
            || (stray.Length > 3 && char.IsLetter(stray[0]) && char.IsLetter(stray[1]));
    }

    /// <summary>
    /// Takes GAP's factor, as in [[1, 2]] * Z(3)^0 or One(F) * [[1, 2]], and the field of GeneratorMatCode([…], F).
    /// </summary>
    public static string? TakeFactor(Cursor text, int listStart, Surroundings file, out NamedField? field)
    {
        string? factor = null;
        ReadOnlySpan<char> before = text.Text.AsSpan(Math.Max(listStart - 100, 0), Math.Min(listStart, 100)).TrimEnd();
        if (text.Skip() == '*' && text.Peek(1) != '*' && text.Take("*")
            && (char.IsLetterOrDigit(text.Skip()) || text.Next == '('))
            factor = FieldSyntax.TakeArgument(text, ",;)\n#");
        else if (before is [.., ')' or (>= '0' and <= '9'), '*'] or [.., ')' or (>= '0' and <= '9'), ' ', '*'])
            factor = Before(before[..^1]);

        int end = text.At;
        field = null;
        if (text.Take(",") && (text.Skip() != '"' || (FieldSyntax.TakeArgument(text, ",\n").Length > 0 && text.Take(","))))
            field = FieldSyntax.TakeFieldOrName(text, file.Definitions);
        text.At = field is null ? end : text.At;
        if (factor is not null && new Cursor(factor) is var one && one.Take("One("))
            field ??= FieldSyntax.TakeFieldOrName(one, file.Definitions);
        field = field?.InProgram();
        return factor;
    }

    private static string Before(ReadOnlySpan<char> text)
    {
        int start = text.Length;
        for (int depth = 0; start > 0 && text[start - 1] is not ('=' or '\n' or ';' or '>'); start--)
        {
            if ((depth += text[start - 1] == ')' ? 1 : text[start - 1] == '(' ? -1 : 0) < 0)
                break;
        }
        return text[start..].Trim().ToString();
    }
}
