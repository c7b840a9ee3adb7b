using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>
/// Gives the names in a matrix their values. One name that the file does not define is the root; a second is refused.
/// </summary>
internal sealed class EntryNames<T>(FieldModel<T> model, Definitions definitions, bool isRecord)
    where T : unmanaged, IFiniteField<T>
{
    private string? undefined, defined;
    private Dictionary<string, object>? values;

    public T Take(Cursor text, EntryParser<T> parser)
    {
        int start = text.At;
        string name = text.TakeName()!;
        object? meaning = definitions[name];
        if (meaning is null && text.Skip() is not ('(' or '.' or '!' or '<'))
            return Undefined(name);
        text.At = start;
        T value = TakeDefined(text, parser, meaning);
        return undefined is null || defined is null ? value : throw TwoNames(defined, undefined);
    }

    private static InputException TwoNames(string one, string other) =>
        new($"{Messages.Quote(other)} is not defined, and the matrix already has {one} for its root");

    private T Undefined(string name)
    {
        if (name == undefined)
            return model.Root;
        if (RootNames.CannotBeRoot(name))
            throw new InputException(name[0] is 'w' or 'ω' ? "a power needs a ^, as in w^2" : "it stands for no element");
        if (isRecord ? name != "w" : T.Degree == 1)
            throw new InputException(isRecord ? "a record's root is called w" : "a prime field has no root for the name to mean");
        if (name is "i" or "I" && T.Characteristic != 2 && !model.HasModulus)
            throw new InputException("i may be a square root of -1 or the Conway root; say which with --modulus, such as x^2+1");
        string? other = defined ?? undefined;
        if (other is not null && (defined is not null || RootNames.Canonical(other) != RootNames.Canonical(name)))
            throw TwoNames(defined ?? Messages.Quote(other), name);
        undefined = name;
        return model.Root;
    }

    private T TakeDefined(Cursor text, EntryParser<T> parser, object? meaning)
    {
        if (FieldSyntax.TakeGapRoot(text, definitions) is NamedField least)
            return model.RootOf(least);
        if (FieldSyntax.TakeFieldOrName(text, definitions) is NamedField field)
            return OfField(text, parser, field);
        string name = text.TakeName()!;

        // An equation of another degree, such as w^3 = 1 over GF(4), is a remark and no modulus.
        if (meaning is Modulus equation)
        {
            return equation.Degree == T.Degree && (equation.BoundOrder ??= T.Order) == T.Order
                ? model.Agree(equation.Root<T>())
                : Undefined(name);
        }
        if (meaning is string expression && text.Next is not ('.' or '!' or '('))
            return Evaluate(name, expression, parser);
        if (meaning is null && text.Next is '.' or '!')
            return OfField(text, parser, null);
        if (text.Take("(") && FieldSyntax.TakeFieldOrName(text, definitions) is NamedField argument && text.Take(")"))
        {
            switch (name.ToLowerInvariant())
            {
                case "one": return T.One;
                case "zero": return T.Zero;
                case "generator" or "rootofdefiningpolynomial": return Generator(argument);
                case "primitiveelement" or "primitiveroot": return Primitive(argument);
            }
        }
        throw new InputException($"the value of {Messages.Quote(name)} is not known");
    }

    // Each name is evaluated once, or definitions that double each other would take exponential time.
    private T Evaluate(string name, string expression, EntryParser<T> parser)
    {
        values ??= [];
        if (values.TryGetValue(name, out object? known))
            return (T)known;
        try
        {
            return (T)(values[name] = parser.Evaluate(expression));
        }
        catch (InputException refusal) when (refusal.InnerException is null)
        {
            throw new InputException($"{Messages.Quote(name)} is set to {Messages.Quote(expression)}, and {refusal.Message}",
                refusal);
        }
    }

    /// <summary>
    /// What follows a field: K.1, F.gen(), K!3, F(3), F.from_integer(7). An undeclared one is the matrix's own.
    /// </summary>
    private T OfField(Cursor text, EntryParser<T> parser, NamedField? field)
    {
        if (text.Take("!") || text.Skip() == '(')
            return parser.Power(text);
        if (text.Take(".1") || text.Take(".0") || text.Take(".gen()") || text.Take(".gen(0)"))
            return field is null ? model.Root : Generator(field);
        if (text.Take(".primitive_element()") || text.Take(".multiplicative_generator()"))
            return Primitive(field ?? NamedField.Of(T.Order));
        if ((text.Take(".from_integer(") || text.Take(".fetch_int(")) && text.TakeNumber(out long index) && text.Take(")"))
            return model.Integer(index, IntegerMeaning.Digits);
        throw new InputException("it is not an element of a field");
    }

    // In Magma and Sage the generator of a prime field is 1.
    private T Generator(NamedField field)
    {
        defined = "a declared name";
        return field.Order?.Degree == 1 ? T.One : model.RootOf(field);
    }

    private T Primitive(NamedField field)
    {
        defined = "a declared name";
        return field.Modulus is null || model.RootOf(field) == T.Primitive
            ? model.RootOf(field)
            : throw new InputException("the file does not say which primitive element its system chose for this modulus");
    }
}
