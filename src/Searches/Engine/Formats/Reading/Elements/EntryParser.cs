using System.Globalization;
using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>
/// Evaluates the entries of one matrix: integers, and sums, products and powers of a root, in any system's spelling.
/// </summary>
internal sealed class EntryParser<T>(FieldModel<T> model, Definitions definitions, bool isRecord)
    where T : unmanaged, IFiniteField<T>
{
    private readonly EntryNames<T> names = new(model, definitions, isRecord);
    private int depth;

    /// <exception cref="InputException">The entry cannot be read; the message is a clause that says why.</exception>
    public T Parse(string entry)
    {
        if (entry.Length is 0 or > Limits.EntryCharacters)
            throw new InputException(
                entry.Length == 0 ? "it is empty" : $"it is above the limit of {Limits.EntryCharacters} characters");
        if (entry == ".")
            return T.Zero;
        var text = new Cursor(entry);
        bool negative = text.Skip(" +") == '-' && text.Take("-");
        if (text.TakeNumber(out long value) && (text.AtEnd || (text.Next is '.' or 'e' or 'E' && IsWhole(entry, ref value))))
            return model.Integer(negative ? -Checked(value) : Checked(value));
        if (model.ReadsLogs)
            throw new InputException("it is not an integer, which contradicts --integers logs");
        return Evaluate(entry);
    }

    public T Evaluate(string expression)
    {
        var text = new Cursor(expression);
        T value = Sum(text);
        return text.SkipBlank() == '\n' ? value : throw Unreadable();
    }

    private T Sum(Cursor text)
    {
        text.Take("+");
        T sum = Product(text);
        while (text.SkipBlank() == '-' || text.Take("+"))
            sum += Product(text);
        return sum;
    }

    private static InputException Unreadable() => new("it is not an integer, or an expression such as w^5 or 2*w+1");

    private static long Checked(long value) =>
        value < long.MaxValue ? value : throw new InputException($"it is above the limit of {Limits.Digits} digits");

    // Spreadsheets and NumPy save 3 as 3.0 or 3.000e+00. But 1.000 may be a thousand, so it is refused where that fits the field.
    private static bool IsWhole(string entry, ref long value)
    {
        if (!decimal.TryParse(entry, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            || !decimal.IsInteger(number) || Math.Abs(number) > int.MaxValue
            || (entry.EndsWith(".000", StringComparison.Ordinal) && value > 0 && value < T.Order / 1000.0))
            return false;
        value = (long)Math.Abs(number);
        return true;
    }

    private T Product(Cursor text)
    {
        T product = Power(text);
        while (true)
        {
            bool afterNumber = char.IsAsciiDigit(text.Peek(-1));
            if (text.Take("/"))
                product *= Raise(Power(text), -1);
            else if (text.Take("*") || text.Take("\\cdot")
                || (afterNumber && (char.IsLetter(text.Skip()) || text.Next is '\\' or '(')))
                product *= Power(text);
            else
                return product;
        }
    }

    public T Power(Cursor text)
    {
        if (++depth > Limits.Nesting)
            throw new InputException($"it is nested, or defined by itself, above the limit of {Limits.Nesting} levels");
        text.SkipBlank();
        T value = text.Take("-") ? -Power(text) : Raise(Atom(text), text.TakeExponent());
        depth--;
        return value;
    }

    private static T Raise(T value, long exponent) =>
        exponent == 1 ? value
        : exponent < 0 && value.IsZero ? throw new InputException("it divides by zero")
        : value.Pow(exponent);

    private T Atom(Cursor text)
    {
        if (text.TakeNumber(out long number))
            return T.FromInteger(Checked(number));
        if (text.Next is '(' or '{')
        {
            string close = text.Text[text.At++] == '(' ? ")" : "}";
            T inner = Sum(text);
            return text.Take(close) ? inner : throw Unreadable();
        }
        if (text.Next == '\\' && (text.Take("\\bar") || text.Take("\\overline")))
            return Conjugate(Power(text));
        if (text.Next == '\\' && (text.Take("\\mathbf") || text.Take("\\mathrm") || text.Take("\\mathtt") || text.Take("\\text")))
            return Power(text);
        text.Take("\\");
        T value = text.Take("$.1") ? model.Root : char.IsLetter(text.Next) ? names.Take(text, this) : throw Unreadable();
        return text.Next == '\u0304' && text.Take("\u0304") ? Conjugate(value) : value;
    }

    private static T Conjugate(T value) => value.Pow(
        new FieldOrder(T.Order).SubfieldOrder
            ?? throw new InputException($"GF({T.Order}) has no conjugation for the bar to mean"));
}
