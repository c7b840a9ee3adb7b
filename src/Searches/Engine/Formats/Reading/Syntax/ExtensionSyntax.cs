namespace FieldGen.Formats;

/// <summary>Reads the degree or the modulus by which a program extends a prime field.</summary>
internal static class ExtensionSyntax
{
    /// <summary>What follows "ext": &lt;GF(7) | x^2 + 1&gt;.</summary>
    public static NamedField? TakeMagma(Cursor text, Definitions definitions)
    {
        if (!text.Take("<") || FieldSyntax.TakeFieldOrName(text, definitions, asBase: true) is not NamedField below)
            return null;
        FieldSyntax.TakeArgument(text, "|>\n");
        if (!text.Take("|"))
            return null;
        NamedField field = Extend(below, FieldSyntax.TakeArgument(text, ">;"), definitions);
        text.Take(">");
        return field;
    }

    /// <summary>What follows ".extension(".</summary>
    public static NamedField TakeSage(NamedField below, Cursor text, Definitions definitions) =>
        WithArguments(Extend(below, FieldSyntax.TakeArgument(text, ",)\n"), definitions), text, definitions, extends: true);

    /// <summary>The arguments after the first: a degree or a polynomial in Magma and GAP; a name and a modulus in Sage.</summary>
    public static NamedField WithArguments(NamedField field, Cursor text, Definitions definitions, bool extends)
    {
        for (int place = 1; place < 8 && text.Take(","); place++)
        {
            text.SkipBlank();
            bool isModulus = text.Take("modulus") && text.Take("=");
            string argument = FieldSyntax.TakeArgument(text, ",)\n");
            if (!isModulus && (argument.Contains('=') || (place == 1 && argument is ['"' or '\'', ..]) || extends))
                continue;
            if (!isModulus && place == 1)
                field = Extend(field, argument, definitions);
            else if (argument.Trim('"', '\'') is not ("conway" or "primitive" or "None"))
                field = field with { Modulus = new Modulus(definitions[argument] as string ?? argument) };
        }
        text.Take(")");
        return field;
    }

    private static NamedField Extend(NamedField below, string by, Definitions definitions)
    {
        by = definitions[by] as string ?? by;
        if (below.Order is not { } order)
            return below;
        var text = new Cursor(by);
        if (text.TakeNumber(out long degree) && text.AtEnd && (order.Degree == 1 || degree == 1))
            return NamedField.Of(NamedField.Power(order.Order, degree));
        var modulus = new Modulus(by);
        if (order.Degree != 1 || modulus.Parse() is not long[] coefficients)
            return new(null, $"The extension of {order} by {Messages.Quote(by)} cannot be read; give it over the prime field.");
        int highest = Array.FindLastIndex(coefficients, c => c % order.Prime != 0);
        return NamedField.Of(NamedField.Power(order.Prime, highest)) with { Modulus = modulus };
    }
}
