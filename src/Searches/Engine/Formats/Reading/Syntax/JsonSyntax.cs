using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>Finds the records, and the matrices under any key, in one JSON value.</summary>
internal sealed class JsonSyntax(byte[] source, int firstLine, Surroundings file)
{
    private readonly List<Found> found = [];
    private int countedTo, line = firstLine;

    public static void Read(Cursor text, Surroundings file)
    {
        int start = text.At, line = text.Line;
        SkipValue(text);
        byte[] source = Encoding.UTF8.GetBytes(text.Text, start, text.At - start);
        try
        {
            using var document = JsonDocument.Parse(source, new JsonDocumentOptions
            {
                MaxDepth = Limits.Nesting,
                AllowTrailingCommas = true,
                AllowDuplicateProperties = false,
                CommentHandling = JsonCommentHandling.Skip,
            });
            var reader = new JsonSyntax(source, line, file);
            reader.Walk(document.RootElement, "", null);
            reader.Emit(line);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            string reason = failure.Message.Split(" LineNumber:")[0];
            line += (int)((failure as JsonException)?.LineNumber ?? 0);
            file.AddWhole(WrittenCode.Refused(line, reason.Contains(" depth of ")
                ? $"The JSON is nested above the limit of {Limits.Nesting} levels."
                : "The JSON is malformed: " + Messages.Clean(reason, 160)));
        }
    }

    /// <summary>Moves past the value. A line of JSON that was cut short ends where the next one starts.</summary>
    private static void SkipValue(Cursor text)
    {
        bool isLine = text.Next == '{' && (text.Peek(1) != '\n' || text.Peek(2) == '{'), inString = false;
        for (int depth = 0; !text.AtEnd;)
        {
            char c = text.Text[text.At];
            if (c == '\n' && isLine && text.Peek(1) == '{')
                return;
            text.At += inString && c == '\\' && text.Peek(1) != '\n' ? 2 : 1;
            inString = c != '\n' && inString != (c == '"');
            if (!inString && c is '{' or '[')
                depth++;
            else if (!inString && c is '}' or ']' && --depth == 0)
                return;
        }
    }

    private void Walk(JsonElement value, string path, JsonMatrices.Owner? owner)
    {
        if (RecordParser.IsRecord(value) || JsonMatrices.IsMatrix(value))
            found.Add(new(value, path, owner));
        else if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (JsonElement item in value.EnumerateArray())
                Walk(item, path, owner);
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            var inner = new JsonMatrices.Owner(value, owner);
            string prefix = path.Length is 0 or > Limits.EntryCharacters ? "" : path + ".";
            foreach (JsonProperty property in value.EnumerateObject())
            {
                if (property.Value.ValueKind is JsonValueKind.Array or JsonValueKind.Object)
                    Walk(property.Value, prefix + property.Name, inner);
            }
        }
    }

    private void Emit(int start)
    {
        string? key = file.Options.Key;
        string[] paths = [.. found.Where(item => !item.IsRecord).Select(item => item.Path).Distinct()];
        List<Found> chosen = key is null ? found : found.FindAll(item => item.Path == key);
        if (key is not null && chosen.Count == 0)
            chosen = found.FindAll(item =>
                item.Path.EndsWith("." + key, StringComparison.Ordinal) || (item.IsRecord && key == "generator"));
        file.UsedKey = true;
        if (found.Count > 0 && (key is null ? paths.Length > 1 : chosen.Count == 0))
        {
            string keys = string.Join(", ", paths.Take(8).Select(path => Messages.Quote(path))) + (paths.Length > 8 ? ", …" : "");
            file.AddWhole(WrittenCode.Refused(start, key is null ? $"There are matrices under {keys}; --key says which to read."
                : $"There is no matrix under {Messages.Quote(key)}" + (paths.Length > 0 ? $", only under {keys}." : ".")));
            return;
        }
        foreach (Found item in chosen)
        {
            int at = LineOf(item.Value);
            try
            {
                file.AddWhole(item.IsRecord ? JsonMatrices.OfRecord(item.Value, at, LineOf)
                    : JsonMatrices.OfMatrix(item.Value, at, LineOf, item.Owner, ownsClaims: paths.Length == 1, file.Options));
            }
            catch (InputException refusal)
            {
                file.AddWhole(WrittenCode.Refused(at, refusal.Message));
            }
        }
    }

    private int LineOf(JsonElement value)
    {
        source.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(value), out int offset);
        line += offset >= countedTo
            ? source.AsSpan(countedTo..offset).Count((byte)'\n')
            : -source.AsSpan(offset..countedTo).Count((byte)'\n');
        countedTo = offset;
        return line;
    }

    private sealed record Found(JsonElement Value, string Path, JsonMatrices.Owner? Owner)
    {
        public bool IsRecord => Value.ValueKind == JsonValueKind.Object;
    }
}
