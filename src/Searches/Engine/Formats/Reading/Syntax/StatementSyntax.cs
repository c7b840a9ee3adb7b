namespace FieldGen.Formats;

/// <summary>Reads what gives a name its meaning: assignments in a program, and equations in prose.</summary>
internal static class StatementSyntax
{
    /// <summary>Takes what follows the name in K&lt;z&gt; := …, F.&lt;a&gt; = … or w = ….</summary>
    public static bool TryAssignment(Cursor text, Surroundings file, string name)
    {
        string? root = null;
        if ((text.Take("<") || text.Take(".<")) && ((root = text.TakeName()) is null || !text.Take(">")))
            return false;
        if (!(text.Take(":=") || text.Take("=")) || text.Next == '=')
            return false;
        int afterSign = text.At;
        text.SkipBlank();
        int start = text.At;
        if (root is not null)
            file.Define(root, name + ".1");
        if (FieldSyntax.TakeFieldOrName(text, file.Definitions) is NamedField field
            && text.Next is not ('.' or '!' or '(' or '[' or '^'))
        {
            file.Define(name, field.InProgram());
            file.Declare(field.InProgram());
            return true;
        }
        if (text.Next == '.' && FieldSyntax.TakeField(new Cursor(text.Text) { At = start }, file.Definitions) is NamedField owner)
            file.Declare(owner.InProgram());
        text.At = start;
        if (FieldSyntax.TakeGapRoot(text, file.Definitions) is NamedField least)
            file.DeclareLeast(least);
        text.At = start;
        if (name == "modulus")
            return TryModulus(text, file);
        if (ConstructorSyntax.TryRead(text, file, name))
            return true;
        text.At = start;
        if (text.Next == '[' && text.Peek(text.NextBracket(start + 1) - start) == '['
            && ListSyntax.Read(text, file, name, shape: null))
            return true;
        text.At = start;
        if (TakeValue(text) is var value && !IsPhrase(value))
            file.Define(name, value);

        // The value is searched as prose too; one on a later line may be a row.
        text.At = afterSign;
        return true;
    }

    /// <summary>Takes w^2 + w + 1 = 0 or w^2 = w + 1.</summary>
    public static bool TryEquation(Cursor text, Surroundings file, string name)
    {
        string equation = TakePolynomial(text);
        var modulus = new Modulus(equation);
        if (equation.Contains('=') && modulus.Degree > 1)
            file.Define(name, modulus);
        return equation.Length > 0;
    }

    /// <summary>Takes the polynomial after "a root of" or the like.</summary>
    public static bool TryModulus(Cursor text, Surroundings file)
    {
        int start = text.At;
        _ = text.Take("is") || text.Take("the polynomial");
        text.Skip(" \t:=$");
        _ = text.Take("f(x)") || text.Take("p(x)");
        text.Skip(" \t=\\");
        var modulus = new Modulus(TakePolynomial(text));
        if (modulus.Degree < 2)
            return text.Back(start);
        file.State(modulus);
        return true;
    }

    /// <summary>Takes signs, digits and one repeated name.</summary>
    private static string TakePolynomial(Cursor text)
    {
        int start = text.At, end = start;
        for (string? letter = null; text.At - start < Limits.EntryCharacters; end = text.At)
        {
            text.Skip(" \t+-*^={\\");
            if (!text.TakeNumber(out _) && (text.TakeName() is not string name || name != (letter ??= name)))
                break;
            text.Skip("}");
        }
        text.At = end;
        return text.Text[start..end];
    }

    /// <summary>Whether it is like "a primitive element", which no program would assign.</summary>
    private static bool IsPhrase(string value) =>
        value.Split(' ') is [[.., char last] first, [char next, ..], ..] && first[0] != '\\' && char.IsLetter(last)
            && char.IsLetter(next);

    private static string TakeValue(Cursor text)
    {
        int start = text.At;
        for (int depth = 0; text.Next is not ('\n' or ';' or '=') && !text.AtComment
            && text.At - start < Limits.EntryCharacters; text.At++)
        {
            depth += text.Next is '(' or '[' ? 1 : text.Next is ')' or ']' ? -1 : 0;
            if (depth < 0 || (depth == 0 && (text.Next == ',' || (text.Next == '$' && text.Peek(1) != '.'))))
                break;
        }
        string value = text.Text[start..text.At];
        foreach (string conjunction in (string[])[" where ", " and ", " is "])
            value = value.IndexOf(conjunction, StringComparison.Ordinal) is >= 0 and int cut ? value[..cut] : value;
        return value.TrimEnd(' ', '\t', '.');
    }
}
