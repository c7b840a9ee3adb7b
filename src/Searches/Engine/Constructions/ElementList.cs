using FieldGen.Codes;

namespace FieldGen.Constructions;

/// <summary>Reads the parameters of a construction as the paper prints them: "1 w w^2", or "[1, w, w^2]".</summary>
internal static class ElementList
{
    public static string[] Split(string text) =>
        text.Trim().TrimStart('[', '(').TrimEnd(']', ')')
            .Split([' ', ',', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);

    public static T[] Parse<T>(string what, string text, int? count = null)
        where T : unmanaged, IFiniteField<T>
    {
        string[] cells = Split(text);
        Require.Count(what, cells.Length, count ?? cells.Length);
        return [.. cells.Select((cell, i) => T.TryParse(cell, null, out T element)
            ? element
            : throw new InputException($"Entry {i + 1} of {what} is not an element of GF({T.Order}), such as 0, 1, w or w^2."))];
    }

    public static Border<T> Border<T>(string text)
        where T : unmanaged, IQuadraticField<T>
    {
        T[] v = Parse<T>("the border (δ θ β α γ a λ)", text, 7);
        return new(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
    }
}
