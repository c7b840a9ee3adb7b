namespace FieldGen.Formats;

/// <summary>
/// The ways in which Magma, GAP, Sage, LaTeX and prose name a field. A failed match leaves the cursor where it was.
/// </summary>
internal static class FieldSyntax
{
    public static NamedField? TakeFieldOrName(Cursor text, Definitions definitions, bool asBase = false)
    {
        int start = text.At;
        text.SkipBlank();
        NamedField? field = TakeField(text, definitions, asBase);
        if (field is null && (field = definitions[text.TakeName() ?? ""] as NamedField) is not null && text.Take(".extension("))
            field = ExtensionSyntax.TakeSage(field, text, definitions);
        text.At = field is null ? start : text.At;
        return field;
    }

    public static NamedField? TakeField(Cursor text, Definitions definitions, bool asBase = false)
    {
        int start = text.At;
        NamedField? field = text.TakeName()?.ToLowerInvariant() switch
        {
            "gf" or "finitefield" or "galoisfield" => TakeCall(text, definitions),
            "ext" or "extensionfield" when !asBase => ExtensionSyntax.TakeMagma(text, definitions),
            "finite" => TakeDescription(text, definitions),
            "mathbb" or "mathbf" or "bbb" when text.Skip(" {") == 'F' && text.Take("F") => TakeSubscript(text, definitions),
            ['f', '_', ..] or "gf_" when text.Text[start] != 'f' && !text.Back(text.Text.IndexOf('_', start)) =>
                TakeSubscript(text, definitions) is { Order: not null } named && text.Skip() is not ('=' or '(') ? named : null,
            _ => null,
        };
        text.At = field is null ? start : text.At;
        return field;
    }

    /// <summary>Z(16), Z(2^4) or Z(2, 4).</summary>
    public static NamedField? TakeGapRoot(Cursor text, Definitions definitions)
    {
        int start = text.At;
        if (text.Take("Z(") && TakeOrder(text, definitions) is long order)
        {
            long degree = text.Take(",") ? TakeOrder(text, definitions) ?? 0 : 1;
            if (text.Take(")"))
                return NamedField.Of(NamedField.Power(order, degree)) with { IsLeast = true };
        }
        text.At = start;
        return null;
    }

    /// <summary>_9, _{25} or _{5^2}.</summary>
    public static NamedField? TakeSubscript(Cursor text, Definitions definitions)
    {
        text.Skip("}");
        bool braced = text.Take("_{");
        return (braced || text.Take("_")) && TakeOrder(text, definitions) is long order && (!braced || text.Take("}"))
            ? NamedField.Of(order)
            : null;
    }

    /// <summary>An integer, a name that was set to one, or a power of either.</summary>
    public static long? TakeOrder(Cursor text, Definitions definitions)
    {
        if (TakeInteger(text, definitions) is not long number)
            return null;
        if (!text.Take("^") && !text.Take("**"))
            return number;
        bool braced = text.Take("{");
        return TakeInteger(text, definitions) is long exponent && (!braced || text.Take("}"))
            ? NamedField.Power(number, exponent)
            : null;
    }

    /// <summary>Takes text up to a separator outside all brackets, and no further than an entry may be long.</summary>
    public static string TakeArgument(Cursor text, string separators)
    {
        int start = text.At;
        for (int depth = 0; !text.AtEnd && text.At - start < Limits.EntryCharacters; text.At++)
        {
            if (depth == 0 && separators.Contains(text.Next))
                break;
            depth += text.Next is '(' or '[' or '{' ? 1 : text.Next is ')' or ']' or '}' && depth > 0 ? -1 : 0;
        }
        return text.Text[start..text.At].Trim();
    }

    private static long? TakeInteger(Cursor text, Definitions definitions)
    {
        if (text.TakeNumber(out long number))
            return number;
        text.Skip();
        return definitions[text.TakeName() ?? ""] is string value && new Cursor(value) is var defined
            && TakeOrder(defined, new Definitions()) is long result && defined.AtEnd ? result : null;
    }

    private static NamedField? TakeCall(Cursor text, Definitions definitions)
    {
        text.Skip("}$");
        if (!text.Take("(") || TakeOrder(text, definitions) is not long order)
            return null;
        NamedField field = NamedField.Of(order);
        if (text.Skip() == ',')
            field = ExtensionSyntax.WithArguments(field, text, definitions, extends: false);
        else if (!text.Take(")"))
            return null;
        return text.Take(".extension(") ? ExtensionSyntax.TakeSage(field, text, definitions) : field;
    }

    /// <summary>Magma's "Finite field of size 5^2" and Sage's "Finite Field in a of size 5^2".</summary>
    private static NamedField? TakeDescription(Cursor text, Definitions definitions) =>
        text.Take("field") && (!text.Take("in") || (text.Skip() != '\n' && text.TakeName() is not null))
        && text.Take("of") && (text.Take("size") || text.Take("order")) && TakeOrder(text, definitions) is long order
            ? NamedField.Of(order)
            : null;
}
