namespace FieldGen.Formats;

/// <summary>Puts text from a file into a message.</summary>
internal static class Messages
{
    public static string Quote(ReadOnlySpan<char> text) => "'" + Clean(text, 40) + "'";

    /// <summary>The text cut short, and without the control characters that would drive a terminal.</summary>
    public static string Clean(ReadOnlySpan<char> text, int longest)
    {
        char[] shown = text[..Math.Min(text.Length, longest)].ToArray();
        for (int i = 0; i < shown.Length; i++)
            shown[i] = char.IsWhiteSpace(shown[i]) ? ' ' : char.IsControl(shown[i]) ? '?' : shown[i];
        return new string(shown) + (text.Length > longest ? "…" : "");
    }
}
