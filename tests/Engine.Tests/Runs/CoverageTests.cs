using FieldGen.Runs;

namespace FieldGen.Engine.Tests.Runs;

public class CoverageTests
{
    [Fact]
    public void AShardIsGivenExactlyItsNumbersThatNoShardOfAnyCountHasDone()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            SavedTrack[] saved = [.. Enumerable.Range(0, random.Next(8)).Select(_ => AnyTrack(random))];
            HashSet<long> done = [.. saved.SelectMany(Numbers)];
            Shard shard = AnyShard(random);
            var track = new Track("", "", shard, 0, saved);
            var given = new List<long>();
            for (long number = track.Next(0); number < 200; number = track.Next(number + 1))
                given.Add(number);

            Assert.Equal(Below(200).Where(number => number % shard.Count == shard.Index && !done.Contains(number)), given);
            Assert.Subset(done, Numbers(track.Save()).ToHashSet());
            Assert.Equal(Below(1000).First(number => !done.Contains(number)), new Coverage(saved).NextMissing(Shard.Whole, 0));
            Assert.InRange(
                new Coverage(saved).Count, saved.DistinctBy(each => each.Shard.Count).Count() == 1 ? done.Count : 0, done.Count);
        }
    }

    [Fact]
    public void YearsOfBlocksAreSkippedInOneLeapUnderAnotherCount()
    {
        const long Turns = 1_000_000_000_000;
        SavedTrack[] saved =
            [.. Enumerable.Range(0, 6).Select(index => new SavedTrack("", "", new(index, 6), 0, [[0, Turns]], []))];
        var track = new Track("", "", new(3, 4), 0, saved);
        Assert.Equal((6 * Turns) + 3, track.Next(0));
        Assert.Single(track.Save().Done);
    }

    [Fact]
    public void ASealedFileIsRefusedWhenCutAnywhereOrChangedAnywhere()
    {
        string json = RunJson.Write(new SavedWord("code", "1 0 w")), text = RunJson.Seal(json).TrimEnd();
        Assert.Equal(json, RunJson.Unseal(text));
        for (int i = 0; i < text.Length; i++)
        {
            Assert.Null(RunJson.Unseal(text[..i]));
            Assert.Null(RunJson.Unseal(text[..i] + (char)(text[i] ^ 1) + text[(i + 1)..]));
        }
    }

    private static IEnumerable<long> Below(int end) => Enumerable.Range(0, end).Select(number => (long)number);

    private static IEnumerable<long> Numbers(SavedTrack track) => track.Done
        .SelectMany(run => Below((int)run[1]).Skip((int)run[0])).Select(turn => (turn * track.Shard.Count) + track.Shard.Index);

    private static Shard AnyShard(Random random) => random.Next(1, 7) is var count ? new(random.Next(count), count) : default;

    private static SavedTrack AnyTrack(Random random) =>
        new("", "", AnyShard(random), 0, [[0, random.Next(12)], [random.Next(8, 16), random.Next(16, 24)]], []);
}
