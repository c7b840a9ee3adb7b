using System.Collections.Immutable;

namespace FieldGen.Runs;

/// <summary>A part of a run folder whose files never change, so that each is read once. Any thread may call.</summary>
/// <param name="folder">The folder, or null to keep the items in memory only.</param>
/// <param name="part">The name of the part.</param>
/// <param name="parse">Reads an item.</param>
internal sealed class Shelf<TItem>(RunFolder? folder, string part, Func<string, TItem> parse)
    where TItem : class
{
    private readonly Lock gate = new();
    private readonly HashSet<string> seen = [];
    private readonly Queue<(string Name, string Json)> unsaved = [];

    public ImmutableList<TItem> Items { get; private set; } = [];

    /// <summary>Reads the new files, or those of them whose names begin with a prefix, up to a number.</summary>
    public void Refresh(string prefix = "", int most = int.MaxValue)
    {
        lock (gate)
        {
            Items = Items.AddRange((folder?.List(part) ?? [])
                .Where(name => name.StartsWith(prefix, StringComparison.Ordinal) && seen.Add(name))
                .Select(name => folder!.Load(part, name, parse)).OfType<TItem>().Take(most));
        }
    }

    /// <summary>Adds an item, which the next <see cref="Save"/> writes.</summary>
    public void Add(string name, TItem item, string json)
    {
        lock (gate)
        {
            Items = Items.Add(item);
            seen.Add(name);
            unsaved.Enqueue((name, json));
        }
    }

    /// <summary>Writes what was added. What fails stays for the next call.</summary>
    public void Save()
    {
        lock (gate)
        {
            for (; unsaved.TryPeek(out (string Name, string Json) next); unsaved.Dequeue())
                folder?.Save(part, next.Name, next.Json);
        }
    }
}
