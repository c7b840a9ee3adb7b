using System.Globalization;

namespace FieldGen;

public static partial class FieldSupport
{
    /// <summary>An element as an integer below p, w or w^k.</summary>
    public static string Format<T>(T value) where T : unmanaged, IFiniteField<T>
    {
        Span<char> text = stackalloc char["w^65534".Length];
        TryFormat(value, text, out int length);
        return new string(text[..length]);
    }

    /// <summary>Writes an element as an integer below p, w or w^k, if there is room.</summary>
    public static bool TryFormat<T>(T value, Span<char> destination, out int written) where T : unmanaged, IFiniteField<T>
    {
        var culture = CultureInfo.InvariantCulture;
        return value.Index < T.Characteristic ? value.Index.TryFormat(destination, out written, provider: culture)
            : value == T.Primitive ? destination.TryWrite(culture, $"w", out written)
            : destination.TryWrite(culture, $"w^{value.Log()}", out written);
    }

    /// <summary>Reads an integer below p, w or w^k.</summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static T Parse<T>(ReadOnlySpan<char> text) where T : unmanaged, IFiniteField<T> => TryParse(text, out T value)
        ? value
        : throw new FormatException(
            $"'{text}' is not an element of GF({T.Order}): write an integer below {T.Characteristic}, w or w^k.");

    /// <summary>Reads an integer below p, w or w^k, and tells whether the text was one of these.</summary>
    public static bool TryParse<T>(ReadOnlySpan<char> text, out T value) where T : unmanaged, IFiniteField<T>
    {
        var culture = CultureInfo.InvariantCulture;
        T? parsed = text.Trim() switch
        {
            "w" => T.Primitive,
            ['w', '^', .. var power] when long.TryParse(power, NumberStyles.AllowLeadingSign, culture, out long exponent) =>
                T.Primitive.Pow(exponent),
            var digits when int.TryParse(digits, NumberStyles.None, culture, out int integer) && integer < T.Characteristic =>
                T.FromIndex(integer),
            _ => null,
        };
        value = parsed.GetValueOrDefault();
        return parsed.HasValue;
    }
}
