using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using FieldGen.Codes;
using FieldGen.Formats;

namespace FieldGen.Runs;

/// <summary>The files of a run. Each has one writer and appears whole or not at all, so none needs a lock.</summary>
internal sealed partial class RunFolder
{
    public const string Finds = "finds", Words = "words", Pilots = "pilots", Progress = "progress";
    private const string SettingsFile = "run.json";

    private readonly Action<string> tell;

    /// <param name="path">The folder of a run that exists.</param>
    /// <param name="tell">Takes messages for the user, on any thread.</param>
    /// <exception cref="InputException">It is no run folder, or one of a later format.</exception>
    public RunFolder(string path, Action<string> tell)
    {
        (Location, this.tell) = (path, tell);
        if (!Exists(path))
            throw new InputException($"{this} is not a run folder: "
                + (Directory.Exists(path) ? $"it has no {SettingsFile}." : "there is no such folder."));
        string text = File.ReadAllText(Path.Combine(path, SettingsFile));
        if (FormatName().Match(text) is { Success: true, Groups: [_, { Value: not RunSettings.CurrentFormat and var later }] })
            throw new InputException($"{this} has the format {later}, which needs a later release of FieldGen.");
        Settings = Parse(text, RunJson.Read<RunSettings>)
            ?? throw new InputException(
                $"{this}: {SettingsFile} is damaged or was edited. Delete it and give the run's command again.");
    }

    public string Location { get; }

    public RunSettings Settings { get; }

    public static bool Exists(string path) => File.Exists(Path.Combine(path, SettingsFile));

    /// <summary>Opens the folder of a run, and makes it first if the run is new.</summary>
    /// <exception cref="InputException">The folder has other settings, or cannot be written.</exception>
    public static RunFolder For(string path, RunSettings settings, Action<string> tell)
    {
        if (path.Length == 0 || path.Contains('\0') || File.Exists(path))
            throw new InputException($"--run needs the name of a folder, not {Messages.Quote(path)}.");
        if (!Exists(path))
            Write(path, SettingsFile, RunJson.Seal(RunJson.Write(settings)), replace: false);
        var folder = new RunFolder(path, tell);
        return folder.Settings.Difference(settings) is string difference
            ? throw new InputException($"{folder} holds another run: {difference}. Use the same settings or another folder.")
            : folder;
    }

    /// <summary>Writes a file through to the disk, beside its place, and then renames it.</summary>
    /// <exception cref="InputException">It could not be written; whatever was in its place is still there.</exception>
    public static void Write(string folder, string name, string text, bool replace = true)
    {
        string path = Path.Combine(folder, name), draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        try
        {
            Directory.CreateDirectory(folder);
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0))
            {
                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }
            File.Move(draft, path, replace);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            if (!replace && File.Exists(path))
                return;
            string cause = failure is ArgumentOutOfRangeException
                ? "It would pass the limit on the size of a file."
                : failure.Message;
            throw new InputException(
                $"{path} cannot be written: {cause.Replace(draft, name, StringComparison.Ordinal)}", failure);
        }
    }

    public void Save(string part, string name, string json) =>
        Write(Path.Combine(Location, part), name + ".json", RunJson.Seal(json));

    /// <summary>The names of the files in one part of the folder.</summary>
    public string[] List(string part) => Path.Combine(Location, part) is var path && Directory.Exists(path)
        ? [.. Directory.EnumerateFiles(path, "*.json").Select(file => Path.GetFileNameWithoutExtension(file))
            .Order(StringComparer.Ordinal)]
        : [];

    /// <summary>A file's content; null, with a message, if it is damaged.</summary>
    public TValue? Load<TValue>(string part, string name, Func<string, TValue> parse)
        where TValue : class
    {
        string path = Path.Combine(Location, part, name + ".json"), fault = "it is damaged";

        // On NFS, a read fails if the file is replaced at that moment.
        for (int attempt = 0; attempt < 2; attempt++)
        {
            try
            {
                if (Parse(File.ReadAllText(path), parse) is { } value)
                    return value;
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                fault = "it cannot be read";
            }
        }
        tell($"{Messages.Clean(path, 4096)} is ignored, since {fault}; the work that it held counts as not done.");
        return null;
    }

    /// <summary>The progress of every process, or only of those whose work can overlap that of one shard.</summary>
    public List<SavedProgress> LoadProgress(Shard? overlapping = null) => [.. List(Progress)
        .Where(name => overlapping is not { } own || Shard.Parse(name.Split('.')[0].Replace("-of-", "/")) is not { } other
            || other.Count != own.Count || other == own)
        .Select(name => Load(Progress, name, RunJson.Read<SavedProgress>)).OfType<SavedProgress>()];

    public override string ToString() => Messages.Clean(Location, 4096);

    [GeneratedRegex("\"(fieldgen-run/[0-9]+)\"")]
    private static partial Regex FormatName();

    private static TValue? Parse<TValue>(string text, Func<string, TValue> parse)
        where TValue : class
    {
        try
        {
            return RunJson.Unseal(text) is string json ? parse(json) : null;
        }
        catch (Exception failure) when (failure is JsonException or InputException)
        {
            return null;
        }
    }
}
