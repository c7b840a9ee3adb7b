using System.Globalization;
using System.Numerics;
using System.Text.Json;
using FieldGen.Codes;
using FieldGen.Search;

namespace FieldGen.Formats;

/// <summary>Reads the keys of a JSON record. A key that is absent or null says nothing.</summary>
internal static class RecordParser
{
    public static CodeRecord Parse(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new JsonDocumentOptions { AllowDuplicateProperties = false });
            return Parse(document.RootElement);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException("The record is not valid JSON.", failure);
        }
    }

    public static bool IsRecord(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object && Key(value, "format") is { ValueKind: JsonValueKind.String } format
        && format.GetString()!.StartsWith(RecordJson.Family, StringComparison.Ordinal);

    public static void CheckFormat(JsonElement record)
    {
        if (!IsRecord(record))
            throw new InputException($"The record lacks \"format\":\"{RecordJson.Format}\".");
        if (Text(record, "format") is string format and not RecordJson.Format)
            throw new InputException($"The format {Messages.Quote(format)} needs a later version of FieldGen.");
    }

    public static JsonElement? Key(JsonElement record, string key) =>
        record.TryGetProperty(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static int? Integer(JsonElement record, string key) => Key(record, key) is { } value ? AsInteger(value, key) : null;

    public static int[]? Integers(JsonElement record, string key) =>
        Items(record, key)?.Select(item => AsInteger(item, key)).ToArray();

    public static Claims ClaimsOf(JsonElement record)
    {
        var claims = new Claims { Length = Integer(record, "length"), Dimension = Integer(record, "dimension") };
        if (Integer(record, "distance") is int distance)
            claims.Distances.Add(new(distance, distance));
        if (Integers(record, "distanceBounds") is { } bounds)
            claims.Distances.Add(bounds.Length == 2 ? new(bounds[0], bounds[1]) : throw Wrong("distanceBounds", "two integers"));
        if (Key(record, "hermitianSelfDual")?.ValueKind is { } kind)
        {
            (claims.SelfDual, claims.NotSelfDual) = kind is JsonValueKind.True or JsonValueKind.False
                ? (kind == JsonValueKind.True, kind == JsonValueKind.False)
                : throw Wrong("hermitianSelfDual", "true or false");
        }
        claims.Weights = Items(record, "weights")?.Select(count => count.ToString()).ToArray();
        if (claims.Weights?.Any(count => count.Length is 0 or > 5 * Limits.Length || !count.All(char.IsAsciiDigit)) == true)
            throw Wrong("weights", "a list of counts in decimal");
        return claims;
    }

    public static Recipe? RecipeOf(JsonElement record) => Key(record, "recipe") switch
    {
        null => null,
        { ValueKind: JsonValueKind.Object } recipe => new(Text(recipe, "version") ?? "", Text(recipe, "construction") ?? "")
        {
            Source = Text(recipe, "source"),
            Family = Text(recipe, "family"),
            Border = Text(recipe, "border"),
            Case = Text(recipe, "case"),
            Blocks = Integer(recipe, "blocks"),
            Seed = Long(recipe, "seed"),
            Target = Integer(recipe, "target"),
            Candidate = Long(recipe, "candidate"),
        },
        _ => throw Wrong("recipe", "an object"),
    };

    public static string? ExtrasOf(JsonElement record)
    {
        string[] extras =
            [.. record.EnumerateObject().Where(key => !RecordJson.IsOwnKey(key.Name)).Select(key => key.ToString())];
        return extras.Length == 0 ? null : "{" + string.Join(',', extras) + "}";
    }

    public static BigInteger[] Counts(string[] weights) =>
        Array.ConvertAll(weights, count => BigInteger.Parse(count, CultureInfo.InvariantCulture));

    private static CodeRecord Parse(JsonElement record)
    {
        CheckFormat(record);
        var field = new FieldOrder(Integer(record, "field") ?? throw Wrong("field", "given"));
        Claims claims = ClaimsOf(record);
        JsonElement[] rows = Items(record, "generator") ?? throw Wrong("generator", "given");
        int length = claims.Length ?? throw Wrong("length", "given");
        Limits.CheckShape(rows.Length, length);
        if ((claims.Dimension ?? rows.Length) != rows.Length)
            throw Wrong("dimension", "the number of rows");
        if (claims.Distances is [var exact, var bounds] && exact != bounds)
            throw Wrong("distance", "null unless both bounds equal it");

        int[] Word(JsonElement word, string key) =>
            word.ValueKind == JsonValueKind.String
            && word.GetString()!.Split(' ', StringSplitOptions.RemoveEmptyEntries) is var cells && cells.Length == length
                ? Array.ConvertAll(cells, cell => Symbols.Parse(cell, field))
                : throw Wrong(key, $"written as strings of {length} entries");

        return new(field, Integers(record, "modulus") ?? [], length, [.. rows.SelectMany(row => Word(row, "generator"))])
        {
            LowerBound = claims.Distances.FirstOrDefault()?.Lower,
            UpperBound = claims.Distances.FirstOrDefault()?.Upper,
            IsHermitianSelfDual = claims.SelfDual,
            WitnessEntries = Key(record, "witness") is { } witness ? Word(witness, "witness") : null,
            Weights = claims.Weights is null ? null : Counts(claims.Weights),
            Recipe = RecipeOf(record),
            Extras = ExtrasOf(record),
        };
    }

    private static JsonElement[]? Items(JsonElement record, string key) => Key(record, key) is not { } value ? null
        : value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : throw Wrong(key, "a list");

    private static string? Text(JsonElement record, string key) => Key(record, key) is not { } value ? null
        : value.ValueKind == JsonValueKind.String ? value.GetString() : throw Wrong(key, "a string");

    private static long? Long(JsonElement record, string key) => Key(record, key) is not { } value ? null
        : value.ValueKind == JsonValueKind.Number && value.TryGetInt64(out long number) ? number : throw Wrong(key, "an integer");

    private static int AsInteger(JsonElement value, string key) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number)
        && number is >= 0 and <= int.MaxValue && double.IsInteger(number)
            ? (int)number
            : throw Wrong(key, "written in whole numbers from 0 to 2147483647");

    private static InputException Wrong(string key, string what) => new($"The record's \"{key}\" must be {what}.");
}
