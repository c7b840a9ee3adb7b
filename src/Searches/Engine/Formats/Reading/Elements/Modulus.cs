using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>A polynomial over the prime field, as a file or an option gives it, whose root the entries are written in.</summary>
/// <param name="text">As in x^2+2, w^2 = w + 1, or the coefficients from low to high: [2, 0, 1].</param>
internal sealed class Modulus(string text)
{
    private const int HighestDegree = 16;
    private int solvedOrder, rootLog;
    private int? degree;

    /// <summary>The order of the field that prose gave this for, so that it is not carried on to a code over another.</summary>
    public int? BoundOrder { get; set; }

    /// <summary>The degree as written, or −1 if the text is no polynomial.</summary>
    public int Degree => degree ??= Array.FindLastIndex(Parse() ?? [], coefficient => coefficient != 0);

    public override string ToString() => Messages.Quote(text);

    /// <summary>The coefficients from low to high, or null if the text is no polynomial in one letter.</summary>
    public long[]? Parse()
    {
        var cursor = new Cursor(text);
        var coefficients = new long[HighestDegree + 1];
        try
        {
            return (text.Contains(',') ? TakeList(cursor, coefficients) : TakeSum(cursor, coefficients))
                && cursor.SkipBlank() == '\n' ? coefficients : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The root of least logarithm, which maps the field of this modulus onto the Conway field.</summary>
    /// <exception cref="InputException">The polynomial does not define the field.</exception>
    public T Root<T>()
        where T : unmanaged, IFiniteField<T>
    {
        if (solvedOrder != T.Order)
            (rootLog, solvedOrder) = (Solve<T>(), T.Order);
        return rootLog >= 0 ? T.Primitive.Pow(rootLog) : throw new InputException(
            $"The modulus {this} is reducible over GF({T.Characteristic}), so it defines no field.");
    }

    private int Solve<T>()
        where T : unmanaged, IFiniteField<T>
    {
        long[] coefficients = Parse() ?? throw new InputException(
            $"The modulus {this} is not an integer polynomial of degree at most {HighestDegree}, such as x^2+2.");
        int degree = Array.FindLastIndex(coefficients, coefficient => coefficient % T.Characteristic != 0);
        if (degree != T.Degree)
            throw new InputException($"The modulus {this} has degree {Math.Max(degree, 0)}, but GF({T.Order}) needs {T.Degree}.");
        if (degree == 1 && coefficients[0] % T.Characteristic == 0)
            return 1;
        T x = T.One;
        for (int log = 0; log < T.Order - 1; log++, x *= T.Primitive)
        {
            T value = T.Zero;
            for (int i = degree; i >= 0; i--)
                value = (value * x) + T.FromInteger(coefficients[i]);
            if (!value.IsZero)
                continue;

            // The polynomial is irreducible exactly when a root has as many conjugates as its degree.
            int conjugates = 1;
            for (T y = x.Pow(T.Characteristic); y != x; y = y.Pow(T.Characteristic))
                conjugates++;
            return conjugates == degree ? log : -1;
        }
        return -1;
    }

    private static bool TakeList(Cursor cursor, long[] coefficients)
    {
        cursor.Skip(" [(");
        int count = 0;
        do
        {
            int sign = cursor.Take("-") ? -1 : 1;
            if (count > HighestDegree || !cursor.TakeNumber(out long value) || value > int.MaxValue)
                return false;
            coefficients[count++] = sign * value;
        }
        while (cursor.Take(","));
        cursor.Skip(" ])");
        return true;
    }

    private static bool TakeSum(Cursor cursor, long[] coefficients)
    {
        string? letter = null;
        for (int side = 1; ;)
        {
            int sign = cursor.Take("-") ? -side : side;
            bool numbered = cursor.TakeNumber(out long coefficient), times = cursor.Take("*");
            cursor.Skip(" \t\n\\");
            string? name = cursor.Take("$.1") ? "$.1" : cursor.TakeName();
            long degree = name is null ? 0 : cursor.TakeExponent();
            if ((name is null ? !numbered || times : name != (letter ??= name))
                || degree is < 0 or > HighestDegree || coefficient > int.MaxValue)
                return false;
            coefficients[degree] += sign * (numbered ? coefficient : 1);
            if (side == 1 && cursor.Take("="))
                side = -1;
            else if (cursor.SkipBlank() != '-' && !cursor.Take("+"))
                return letter is not null;
            cursor.SkipBlank();
        }
    }
}
