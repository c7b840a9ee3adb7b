using System.Collections.Concurrent;
using System.Globalization;
using FieldGen.Formats;

namespace FieldGen.Catalogue;

/// <summary>The best Hermitian self-dual code that FieldGen has found for each field and length. No search reads these.</summary>
public static class BestCodes
{
    private static readonly ConcurrentDictionary<int, CodeRecord[]> Loaded = new();

    /// <summary>The orders of the fields: the twelve of the paper.</summary>
    public static IReadOnlyList<int> Fields { get; } = [4, 9, 16, 25, 49, 64, 81, 121, 169, 256, 289, 361];

    /// <summary>Every entry, by field and then by length.</summary>
    public static IReadOnlyList<CodeRecord> All => [.. Fields.SelectMany(Over)];

    /// <summary>The entry for a field's order and a length, if there is one.</summary>
    public static CodeRecord? For(int field, int length) => Over(field).FirstOrDefault(record => record.Length == length);

    internal static IReadOnlyList<CodeRecord> Over(int field) =>
        Loaded.GetOrAdd(field, order => Array.ConvertAll(EmbeddedData.Lines(FileName(order)), CodeRecord.FromJson));

    internal static string FileName(int field) => string.Create(CultureInfo.InvariantCulture, $"gf{field}.jsonl");

    /// <summary>The lengths that the catalogue is meant to cover.</summary>
    internal static IEnumerable<int> Lengths(int field) => Enumerable.Range(1, field == 4 ? 34 : 20).Select(half => 2 * half);
}
