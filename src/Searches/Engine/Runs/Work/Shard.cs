using System.Globalization;

namespace FieldGen.Runs;

/// <summary>
/// The blocks or chunks whose number is <paramref name="Index"/> modulo <paramref name="Count"/>, each in its turn.
/// </summary>
internal readonly record struct Shard(int Index, int Count)
{
    public const int MostCount = 1_000_000;

    public static Shard Whole => new(0, 1);

    /// <summary>Reads I/COUNT; null if the text is anything else.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/') is [string index, string count] && Number(index) is int i && Number(count) is int n
            && i < n && n <= MostCount
            ? new(i, n)
            : null;

    /// <summary>The number that this shard takes at a turn.</summary>
    public long NumberAt(long turn) => Index + (turn * Count);

    /// <summary>The first turn whose number is at least <paramref name="number"/>.</summary>
    public long TurnFrom(long number) => (number - Index + Count - 1) / Count;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Index}/{Count}");

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
