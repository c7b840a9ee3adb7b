using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Engine.Tests.Distance;
using FieldGen.Runs;
using FieldGen.Tests;

namespace FieldGen.Engine.Tests.Runs;

public sealed class SharedProofTests : IDisposable
{
    private const int PlantedWeight = 13;
    private readonly ScratchFolder scratch = new();

    [Fact]
    public void ShardsOfSmallCodesBracketTheTrueDistanceAndThenMeetIt()
    {
        var random = new Random(2);
        for (int round = 0; round < 40; round++)
        {
            LinearCode<GF9> code = RandomCodes.Small<GF9>(random, 12);
            if (code.Dimension > 0)
                ProveInShards(code, RandomCodes.BruteForceDistance(code), 3, $"run{round}");
        }
    }

    [Fact]
    public void ShardsShareEveryChunkOnce()
    {
        LinearCode<GF16> code = Planted();
        RunFolder folder = ProveInShards(code, PlantedWeight, 3, "run");
        var proof = DistanceProof<GF16>.For(code, new(), default);
        SavedTrack[] tracks = [.. new RunSummary(folder).Tracks];
        Assert.True(proof.Chunks(proof.StepsNeeded(PlantedWeight) - 1) > 3);
        Assert.All(Enumerable.Range(0, proof.StepsNeeded(PlantedWeight)), step => Assert.Equal(
            proof.Chunks(step),
            tracks.Where(track => track.Numbering == proof.Numbering(step))
                .SelectMany(track => track.Done).Sum(run => run[1] - run[0])));
    }

    [Fact]
    public void AProofIsIncompleteWithoutAnyOneOfItsShards()
    {
        LinearCode<GF16> code = Planted();
        var run = new RunSummary(ProveInShards(code, PlantedWeight, 3, "run"));
        for (int absent = 0; absent < 3; absent++)
            Assert.Null(Standing(code, run, run.Tracks.Where(track => track.Shard.Index != absent)).Exact);
    }

    [Fact]
    public void ChunksDoNotCountWithoutTheirWitnessAndAFalseWordIsNotAdopted()
    {
        LinearCode<GF16> code = Planted();
        RunFolder folder = ProveInShards(code, PlantedWeight, 1, "run");
        Directory.Delete(Path.Combine(folder.Location, RunFolder.Words), recursive: true);
        string name = new Fingerprint().Add(code.Generator).ToString();
        foreach (string first in (string[])["0", "1", "x"])
            folder.Save(RunFolder.Words, first,
                RunJson.Write(new SavedWord(name, first + string.Concat(Enumerable.Repeat(" 0", 55)))));

        var run = new RunSummary(folder);
        DistanceResult<GF16> bounds = Standing(code, run, run.Tracks);
        Assert.True(bounds.Lower < PlantedWeight && bounds.Upper > PlantedWeight);
        ProveInShards(code, PlantedWeight, 1, "run");
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>A [56, 28] code whose lightest word is spread over both halves, where a proof meets it late.</summary>
    private static LinearCode<GF16> Planted() =>
        RandomCodes.Planted<GF16>(new(3), 56, 28, [.. Enumerable.Range(0, PlantedWeight).Select(i => 4 * i)]);

    private static DistanceResult<T> Standing<T>(LinearCode<T> code, RunSummary run, IEnumerable<SavedTrack> tracks)
        where T : unmanaged, IFiniteField<T> => new SharedProof<T>(code, new(), run.Words).Standing(tracks).Distance;

    private RunFolder ProveInShards<T>(LinearCode<T> code, int distance, int count, string name)
        where T : unmanaged, IFiniteField<T>
    {
        var folder = RunFolder.For(scratch.PathOf(name), new("verify", []), Assert.Fail);
        for (int index = count - 1; index >= 0; index--)
        {
            using var journal = new RunJournal(folder, new(index, count), Assert.Fail, default);
            DistanceResult<T> bounds = new SharedProof<T>(code, new() { Threads = 2 }, journal.Words).Run(journal, null).Distance;
            Assert.InRange(distance, bounds.Lower, bounds.Upper);
            Assert.True(code.Contains(bounds.Witness.AsSpan()));
        }
        var run = new RunSummary(folder);
        Assert.Equal(distance, Standing(code, run, run.Tracks).Exact);
        return folder;
    }
}
