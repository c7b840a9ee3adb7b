using FieldGen.Formats;
using FieldGen.Runs;
using FieldGen.Search;
using FieldGen.Tests;

namespace FieldGen.Engine.Tests.Runs;

/// <summary>The expected codes are those of the plain search, which knows nothing of runs.</summary>
public sealed class CellSearchTests : IDisposable
{
    private static readonly SearchOptions<GF49> Uniform = new() { Length = 12, Source = UnitarySource.Random, FallsBack = false };
    private readonly ScratchFolder scratch = new();

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void ShardsTestEveryCandidateOnce(int count)
    {
        SearchOptions<GF49> options = Uniform with { Length = 16, Distance = 9, Candidates = 100_001 };
        Assert.Equal(100_001, Enumerable.Range(0, count).Sum(index => Run(options, new(index, count)).Candidates));
        Assert.Equal(0, Run(options, new(1, 2)).Candidates);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void ShardsInAnyOrderEndWithTheLowestHit(int seed)
    {
        SearchOptions<GF49> options = Uniform with { Distance = 7, Seed = seed };
        SearchResult<GF49>[] results =
            [.. new Random(seed).GetItems([0, 1, 2], 2).Concat([2, 0, 1]).Select(index => Run(options, new(index, 3)))];
        Assert.Equal(Record(CodeSearch.Run(options)), Record(results[^1]));
    }

    [Theory]
    [InlineData(UnitarySource.Random)]
    [InlineData(UnitarySource.Symmetric)]
    public void AClimbInShardsComesToTheCodeOfOneProcess(UnitarySource source)
    {
        SearchOptions<GF49> options = Uniform with { Length = 14, Source = source, Candidates = 300_000 };
        do
        {
            for (int index = 2; index >= 0; index--)
                Run(options, new(index, 3));
        }
        while (new RunSummary(Folder()).States(3).Any(state => state != ShardState.Finished));
        Assert.Equal(Record(CodeSearch.Run(options)), Record(Run(options, new(2, 3))));
    }

    [Fact]
    public void ASearchThatIsCutShortAgainAndAgainEndsWithTheSameCode()
    {
        var options = new SearchOptions<GF25> { Length = 20, Distance = 10, FallsBack = false };
        SearchResult<GF25> result;
        var time = TimeSpan.FromMilliseconds(5);
        do
            result = Run(options with { Threads = 1 + (time.Milliseconds % 3) }, Shard.Whole, time *= 1.2);
        while (new RunSummary(Folder()).States(1) is not [ShardState.Finished]);
        Assert.Equal(Record(CodeSearch.Run(options)), Record(result));
    }

    [Fact]
    public void AStoredPilotIsNotRepeated()
    {
        var options = new SearchOptions<GF9> { Length = 16, Distance = 9, Candidates = 1_500_000, FallsBack = false };
        Assert.Equal(CodeSearch.Run(options).Candidates, Run(options, new(0, 2)).Candidates + Run(options, new(1, 2)).Candidates);
        Assert.Single(Folder().List(RunFolder.Pilots));
    }

    [Fact]
    public void BlocksOfOtherCandidatesAreRedoneThoughTheVersionIsTheSame()
    {
        SearchOptions<GF49> options = Uniform with { Length = 16, Distance = 9, Candidates = 50_000 };
        Run(options, Shard.Whole);
        var messages = new List<string>();
        Assert.Equal(50_000, Run(options with { Seed = 2 }, Shard.Whole, tell: messages.Add).Candidates);
        Assert.Contains("must be redone", Assert.Single(messages));
    }

    public void Dispose() => scratch.Dispose();

    private static CodeRecord Record<T>(SearchResult<T> result)
        where T : unmanaged, IQuadraticField<T> => CodeRecord.Of(result.Best!.Code, result.Best.Distance, result.Best.Recipe);

    private RunFolder Folder() => RunFolder.For(scratch.Root, new("search", []), Assert.Fail);

    private SearchResult<T> Run<T>(SearchOptions<T> options, Shard shard, TimeSpan? time = null, Action<string>? tell = null)
        where T : unmanaged, IQuadraticField<T>
    {
        using var journal = new RunJournal(Folder(), shard, tell ?? (_ => { }), default);
        var search = new CellSearch<T>(options, journal);
        SearchResult<T> result = search.Run(time);
        journal.Goals = search.Spent is { } spent ? [spent] : [];
        journal.Close(search.IsFinished);
        return result;
    }
}
