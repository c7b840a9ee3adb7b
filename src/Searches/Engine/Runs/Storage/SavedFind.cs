using System.Text.Json;
using System.Text.Json.Nodes;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;
using FieldGen.Search;

namespace FieldGen.Runs;

/// <summary>When and where in a run a code was found.</summary>
/// <param name="Time">When it was stored.</param>
/// <param name="Target">The distance sought; 0 for the code that a missed search shows instead.</param>
/// <param name="Block">Its block.</param>
/// <param name="Numbering">The name of the list of blocks.</param>
internal sealed record FindPlace(DateTime Time, int Target, long Block, string Numbering);

/// <summary>A find as it is stored: an ordinary record, with its place under the key "run".</summary>
internal sealed record SavedFind(CodeRecord Record, FindPlace Place)
{
    private const string Key = "run";

    /// <summary>The distance that the code is proven to reach.</summary>
    public int Reached => Record.LowerBound ?? 0;

    public static SavedFind Parse(string json)
    {
        var record = CodeRecord.FromJson(json);
        return record is { LowerBound: not null, WitnessEntries: not null, Recipe: not null } && record.Extra(Key) is { } place
            ? new(record with { Extras = null }, RunJson.Read<FindPlace>(place.ToJsonString()))
            : throw new JsonException();
    }

    public string ToJson() => Record.With(Key, JsonNode.Parse(RunJson.Write(Place))).ToJson();

    /// <exception cref="InputException">The matrix belies the record.</exception>
    public Find<T> ToFind<T>()
        where T : unmanaged, IQuadraticField<T>
    {
        (LinearCode<T> code, T[] witness) = (Record.ToCode<T>(), Record.Witness<T>()!);
        return code.IsHermitianSelfDual() && code.Contains(witness) && Words.Weight<T>(witness) == Record.UpperBound
            ? new(code, new DistanceResult<T>(code, Reached, witness), Record.Recipe!)
            : throw new InputException(
                $"The run folder holds a false record of a {code}; remove its file from {RunFolder.Finds}.");
    }
}
