using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using FieldGen.Formats;

namespace FieldGen.Runs;

/// <summary>What a run folder is for. Every process of the run must ask for the same.</summary>
/// <param name="Command">search or verify.</param>
/// <param name="Options">The options that decide the work, by name; a flag has an empty value.</param>
internal sealed record RunSettings(string Command, Dictionary<string, string> Options)
{
    public const string CurrentFormat = "fieldgen-run/1";

    [JsonPropertyOrder(-1)]
    public string Format { get; } = CurrentFormat;

    /// <summary>For a proof, the record of the code, without a distance.</summary>
    public JsonObject? Code { get; init; }

    /// <summary>For a proof, the ranges in which the code's file claims the distance to lie.</summary>
    public DistanceClaim[]? Claims { get; init; }

    /// <summary>Whether a search goes on to higher distances after a hit.</summary>
    public bool Climbs() => !Options.ContainsKey("--distance") && !Options.ContainsKey("--beat");

    /// <summary>The first way in which other settings differ from these, or null.</summary>
    public string? Difference(RunSettings asked)
    {
        if (Command != asked.Command)
            return $"it belongs to {Messages.Clean(Command, 40)}, not to {asked.Command}";
        string[] differences = [.. Options.Keys.Union(asked.Options.Keys)
            .Where(name => Options.GetValueOrDefault(name) != asked.Options.GetValueOrDefault(name))
            .Select(name => $"it has {Spell(name)}, and this command has {asked.Spell(name)}")];
        return differences is [] ? null : string.Join("; ", differences);
    }

    public override string ToString() => string.Join(' ', [Messages.Clean(Command, 40), .. Options.Keys.Select(Spell)]);

    private string Spell(string name) =>
        Messages.Clean(Options.TryGetValue(name, out string? value) ? $"{name} {value}".TrimEnd() : $"no {name}", 200);
}
