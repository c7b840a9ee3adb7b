namespace FieldGen.Formats;

/// <summary>Puts text from a file into a message.</summary>
internal static class Messages
{
    /// <summary>The text in quotes, cut short, and without the control characters that would drive a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 40;
        char[] shown = text[..Math.Min(text.Length, Longest)].ToArray();
        for (int i = 0; i < shown.Length; i++)
            shown[i] = char.IsWhiteSpace(shown[i]) ? ' ' : char.IsControl(shown[i]) ? '?' : shown[i];
        return "'" + new string(shown) + (text.Length > Longest ? "…'" : "'");
    }
}
