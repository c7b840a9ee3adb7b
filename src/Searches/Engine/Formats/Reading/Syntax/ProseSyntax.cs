namespace FieldGen.Formats;

/// <summary>Searches prose and programs, word by word, for fields, definitions, headers and matrices.</summary>
internal sealed class ProseSyntax(Cursor text, Surroundings file)
{
    private bool startsLine;

    public void StartLine()
    {
        // Marks of comments, titles, lists and sessions.
        text.Skip(" \t#%/*>-$`");
        _ = text.Take("sage:") || text.Take("gap>") || text.Take("a linear");
        startsLine = !HeaderSyntax.TryClaim(text, file);
    }

    /// <summary>Reads one thing, and always moves on.</summary>
    public void Step()
    {
        int start = text.At;
        bool first = startsLine;
        startsLine = false;
        if (text.Next == '[')
        {
            if (!HeaderSyntax.TryParameters(text, file, first))
                ListSyntax.Read(text, file, name: null, shape: null);
        }
        else if (text.Next == '\\' && text.Take("\\begin"))
            LatexSyntax.Read(text, file);
        else if (text.Next == '{' && text.RestOfLine.StartsWith("{\"format\"", StringComparison.Ordinal))
            JsonSyntax.Read(text, file);
        else if (text.Next == '"' && text.Take("\"generator\":") && text.SkipLine())
            file.AddWhole(WrittenCode.Refused(text.Line, "This is part of a JSON record whose start is damaged."));
        else if (char.IsLetter(text.Next))
            ReadWord();
        text.At = Math.Max(text.At, start + 1);
    }

    private void ReadWord()
    {
        int start = text.At;
        if (FieldSyntax.TakeField(text, file.Definitions) is NamedField field)
        {
            file.Mention(field, text.Line);
            return;
        }
        string name = text.TakeName()!;
        int end = text.At;
        char next = text.Skip();
        if (next is '<' or '.' or ':' or '=' && StatementSyntax.TryAssignment(text, file, name))
            return;
        text.At = start;
        if (next is '(' or '<' or '!' && ConstructorSyntax.TryRead(text, file, assignedTo: null))
            return;
        text.At = start;
        if (next == '^' && StatementSyntax.TryEquation(text, file, name))
            return;
        text.At = end;
        switch (name.ToLowerInvariant())
        {
            case "where" or "over":
                file.LooksBack |= file.AdjoinsLast && name != "Over";
                return;
            case "root" or "zero" when text.Take("of"):
            case "minimal" or "primitive" or "defining" or "irreducible" when text.Take("polynomial"):
            case "modulus":
                StatementSyntax.TryModulus(text, file);
                break;
        }

        // Only LaTeX's closing commands may stand between a matrix and its "where".
        file.AdjoinsLast &= text.Peek(start - 1 - text.At) is '\\' or '{';
    }
}
