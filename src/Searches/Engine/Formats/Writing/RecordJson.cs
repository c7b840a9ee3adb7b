using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using FieldGen.Search;

namespace FieldGen.Formats;

/// <summary>Writes a record as one line of JSON.</summary>
internal static class RecordJson
{
    public const string Family = "fieldgen-code/", Format = Family + "1";

    public static bool IsOwnKey(string key) => key is "format" or "field" or "modulus" or "length" or "dimension" or "distance"
        or "distanceBounds" or "hermitianSelfDual" or "generator" or "witness" or "weights" or "recipe";

    public static string Write(CodeRecord record)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("format", Format);
            json.WriteNumber("field", record.Field);
            WriteIntegers(json, "modulus", record.Modulus);
            json.WriteNumber("length", record.Length);
            json.WriteNumber("dimension", record.Dimension);
            if (record.Distance is int distance)
                json.WriteNumber("distance", distance);
            else
                json.WriteNull("distance");
            int[]? bounds = record is { LowerBound: int lower, UpperBound: int upper } ? [lower, upper] : null;
            WriteIntegers(json, "distanceBounds", bounds);
            json.WriteBoolean("hermitianSelfDual", record.IsHermitianSelfDual);
            json.WriteStartArray("generator");
            for (int row = 0; row < record.Dimension; row++)
                json.WriteStringValue(string.Join(' ', record.RowCells(row)));
            json.WriteEndArray();
            json.WriteString("witness", record.WitnessCells() is { } witness ? string.Join(' ', witness) : null);
            if (record.Weights is not null)
                WriteWeights(json, record);
            if (record.Recipe is not null)
                WriteRecipe(json, record.Recipe);
            if (record.Extras is not null)
                WriteExtras(json, record.Extras);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WriteIntegers(Utf8JsonWriter json, string key, int[]? values)
    {
        if (values is not { Length: > 0 })
        {
            json.WriteNull(key);
            return;
        }
        json.WriteStartArray(key);
        foreach (int value in values)
            json.WriteNumberValue(value);
        json.WriteEndArray();
    }

    private static void WriteWeights(Utf8JsonWriter json, CodeRecord record)
    {
        json.WriteStartArray("weights");
        foreach (BigInteger count in record.Weights!)
            json.WriteStringValue(count.ToString(CultureInfo.InvariantCulture));
        json.WriteEndArray();
    }

    private static void WriteRecipe(Utf8JsonWriter json, Recipe recipe)
    {
        json.WriteStartObject("recipe");
        json.WriteString("version", recipe.Version);
        json.WriteString("construction", recipe.Construction);
        if (recipe.Source is not null)
            json.WriteString("source", recipe.Source);
        if (recipe.Family is not null)
            json.WriteString("family", recipe.Family);
        if (recipe.Border is not null)
            json.WriteString("border", recipe.Border);
        if (recipe.Case is not null)
            json.WriteString("case", recipe.Case);
        if (recipe.Blocks is int blocks)
            json.WriteNumber("blocks", blocks);
        if (recipe.Seed is long seed)
            json.WriteNumber("seed", seed);
        if (recipe.Target is int target)
            json.WriteNumber("target", target);
        if (recipe.Candidate is long candidate)
            json.WriteNumber("candidate", candidate);
        json.WriteEndObject();
    }

    private static void WriteExtras(Utf8JsonWriter json, string extras)
    {
        using var document = JsonDocument.Parse(extras);
        foreach (JsonProperty property in document.RootElement.EnumerateObject())
            property.WriteTo(json);
    }
}
