using FieldGen.Formats;
using FieldGen.Runs;
using FieldGen.Tests;

namespace FieldGen.Cli.Tests.Runs;

/// <summary>
/// Folders that release 0.1.0 wrote. They are never regenerated: every later release must read them as they are.
/// </summary>
public class SampleFolderTests : RunTest
{
    private static readonly string[] Climb = Words("search --field 25 --length 16 --candidates 1500000 --json");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheSearchKeepsItsFindsAndRedoesNothingInSilence(bool renumbered)
    {
        Copy("search", renumbered);
        CodeRecord stored = Record(Status("--json").Out);
        Assert.Equal((25, 16, 8), (stored.Field, stored.Length, stored.Distance));
        Assert.All(Files(RunFolder.Finds), file => Assert.Equal(0, ToolRun.Of("verify", file).Exit));

        var resumed = ToolRun.Of(InFolder(Climb));
        Assert.Equal((0, stored), (resumed.Exit, Record(resumed.Out)));
        bool redone = !resumed.Error.Contains("(0 candidates", StringComparison.Ordinal);
        Assert.Equal(redone, resumed.Error.Contains("must be redone", StringComparison.Ordinal));
        Assert.True(redone || !renumbered);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheHalfDoneProofKeepsItsWitnessAndIsFinished(bool renumbered)
    {
        Copy("proof", renumbered);
        CodeRecord stored = Record(Status("--json").Out);
        Assert.Equal((null, 14), (stored.Distance, stored.UpperBound));
        string[] old = [.. Summary.Tracks.Select(track => track.Numbering)];

        var resumed = ToolRun.Of(InFolder(["verify", PaperCode, "--json"]));
        Assert.Equal((0, 14), (resumed.Exit, Record(resumed.Out).Distance));
        bool redone = old
            .Except(Summary.Tracks.Where(track => track.Shard == Shard.Whole).Select(track => track.Numbering)).Any();
        Assert.Equal(redone, resumed.Error.Contains("must be redone", StringComparison.Ordinal));
        Assert.True(redone || !renumbered);
    }

    [Fact]
    public void TheReportPlotsWhenEachDistanceWasReached()
    {
        Copy("search", renumbered: false);
        var report = ToolRun.Of("report", Folder);
        Assert.Equal((0, ""), (report.Exit, report.Error));
        Assert.Contains("<b>[16, 8, 8]</b>", report.Out);
        Assert.Matches(@"against time: 2 after [\d.]+ s, 6 after [\d.]+ s, 7 after [\d.]+ s, 8 after", report.Out);
    }

    /// <summary>Copies a sample, as it is or as a release with another numbering would have left it.</summary>
    private void Copy(string sample, bool renumbered)
    {
        string source = Repository.PathOf("tests/Cli.Tests/Runs/Samples/" + sample);
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(Folder, Path.GetRelativePath(source, file)), text = File.ReadAllText(file);
            RunFolder.Write(Path.GetDirectoryName(copy)!, Path.GetFileName(copy), renumbered
                ? RunJson.Seal(RunJson.Unseal(text)!.Replace("\"numbering\":\"", "\"numbering\":\"0", StringComparison.Ordinal))
                : text);
        }
    }
}
