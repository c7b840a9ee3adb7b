using FieldGen.Tests;

namespace FieldGen.Cli.Tests.Runs;

/// <summary>What cluster submit does before it needs Slurm.</summary>
public class SubmitTests : RunTest
{
    private const string Search = "search --field 9 --length 8 --distance 4";

    [Theory]
    [InlineData("-- table", "needs search or verify")]
    [InlineData("-- search --field 9", "--length")]
    [InlineData("-- search --field 9 --length 7", "odd")]
    [InlineData("-- search --help", "help")]
    [InlineData($"-- {Search} --shard 0/2", "Leave --shard out")]
    [InlineData($"-- {Search} --out best.json", "cannot share --out")]
    [InlineData("-- verify -", "standard input")]
    [InlineData($"--sbatch=--array=1-5 -- {Search}", "cannot take '--array=1-5'")]
    [InlineData($"--sbatch other.sh -- {Search}", "in one word")]
    public void AMistakeIsRefusedBeforeAnythingIsMade(string rest, string cause)
    {
        ToolRun.Of(Submit(Words("--dry-run " + rest))).AssertRefused(cause);
        Assert.False(Directory.Exists(Folder));
    }

    [PeerFact("sh")]
    public void AMissingSbatchIsNamed()
    {
        var run = ProcessRun.Of(ToolProcess.Launcher[0], [ToolProcess.Launcher[1], .. Submit(Words("-- " + Search))],
            environment: new Dictionary<string, string?> { ["PATH"] = Scratch.Root });
        Assert.Equal(2, run.Exit);
        Assert.StartsWith("fieldgen: sbatch is not on the PATH.", run.Error);
        Assert.False(Directory.Exists(Folder));
    }

    [Fact]
    public void ADryRunMakesNothingAndListsOnlyUnfinishedShards()
    {
        string script = ToolRun.Of(Submit(Words("--dry-run -- " + Search))).Out;
        Assert.Contains("#SBATCH --array=0-3\n", script);
        Assert.Contains("--threads \"$SLURM_CPUS_ON_NODE\"", script);
        Assert.False(Directory.Exists(Folder));

        ToolRun.Of(InFolder(Words(Search), "--shard", "1/4"));
        script = ToolRun.Of(Submit(Words($"--dry-run -- {Search} --threads 3"))).Out;
        Assert.Contains("#SBATCH --array=0,2-3\n", script);
        Assert.DoesNotContain("SLURM_CPUS", script);
    }

    private string[] Submit(string[] rest) => ["cluster", "submit", "--run", Folder, "--shards", "4", .. rest];
}
