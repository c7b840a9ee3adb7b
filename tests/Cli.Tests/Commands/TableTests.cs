using FieldGen.Catalogue;
using FieldGen.Formats;
using FieldGen.Tests;

namespace FieldGen.Cli.Tests.Commands;

public class TableTests
{
    [Fact]
    public void TheTableMarksMdsCodesAndGapsAndCreditsItsSources()
    {
        ToolRun run = ToolRun.Of("table", "--field", "25");
        Assert.Matches(@"25 +12 +7 +6 +6-7 +ahead \+1 +ahead \+1 +\[\[12,0,7\]\]_5 +MDS, AME\(12,5\)", run.Out);
        Assert.Matches("2026-10-10, from Markus Grassl", run.Out);
        Assert.DoesNotContain('\e', run.Out);
    }

    [Fact]
    public void ALengthPrintsACodeThatVerifyConfirms()
    {
        ToolRun run = ToolRun.Of("table", "--field", "49", "--length", "18");
        Assert.Equal("[18, 9, 10] Linear Code over GF(7^2)", run.OutLines[0]);
        Assert.Equal(0, ToolRun.WithInput(run.Out, "verify", "-").Exit);
    }

    [Fact]
    public void JsonPrintsTheRecords() =>
        Assert.Equal(BestCodes.All, ToolRun.Of("table", "--json").OutLines.Select(CodeRecord.FromJson));

    [Fact]
    public void VerifyReportsEachEntryAndFailsOnAnUnfinishedOne()
    {
        ToolRun run = ToolRun.Of("table", "--verify", "--length", "16");
        Assert.Equal((0, 12), (run.Exit, run.OutLines.Count(line => line.EndsWith(": proven", StringComparison.Ordinal))));
        run = ToolRun.Of("table", "--verify", "--field", "361", "--length", "40", "--time", "0.01");
        Assert.Equal(1, run.Exit);
        Assert.Contains("unfinished", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void ExtendingKeepsOnlyWhatIsProvenAndBetter()
    {
        using var scratch = new ScratchFolder();
        string folder = scratch.PathOf("codes"), stored = Path.Combine(folder, "gf25.jsonl");
        CodeRecord Stored() => CodeRecord.FromJson(Assert.Single(File.ReadAllLines(stored)));
        string weak = ToolRun.Of(
            "search", "--field", "25", "--length", "14", "--source", "random", "--candidates", "1", "--json").Out;
        int distance = CodeRecord.FromJson(weak).Distance!.Value;

        ToolRun.Of("table", "--extend", folder, "--from", scratch.Write("weak.json", weak));
        Assert.Equal(distance, Stored().Distance);
        ToolRun.Of("table", "--extend", folder, "--field", "25", "--length", "14", "--time", "100");
        Assert.Equal(8, Stored().Distance);
        ToolRun.Of("table", "--extend", folder, "--from", scratch.PathOf("weak.json"));
        Assert.Equal(8, Stored().Distance);
    }

    [Fact]
    public void ACellOutsideTheCatalogueIsRefused() => ToolRun.Of("table", "--field", "529").AssertRefused("no such entry");
}
