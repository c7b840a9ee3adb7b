using FieldGen.Bench.Harness;
using FieldGen.Search;
using FieldGen.Vectors;

namespace FieldGen.Bench.Search;

/// <summary>A whole search, set-up included, for a distance that none of its candidates reaches.</summary>
internal sealed record Workload(int Length, int Distance, int Candidates)
{
    public Contender Contender<T>(string column, VectorPath path, int threads = 1) where T : unmanaged, IQuadraticField<T> =>
        new($"{T.Order},{Length},{Distance}", column, () => Prepare<T>(path, threads));

    public Action Prepare<T>(VectorPath path, int threads = 1) where T : unmanaged, IQuadraticField<T>
    {
        var options = new SearchOptions<T>
        {
            Length = Length,
            Distance = Distance,
            Source = UnitarySource.Random,
            Candidates = Candidates,
            Threads = threads,
            Path = path,
            FallsBack = false,
        };
        return () =>
        {
            if (CodeSearch.Run(options) is not { End: SearchEnd.OutOfCandidates } result || result.Candidates != Candidates)
                throw new InvalidOperationException("The search did not test every candidate, so its time means nothing.");
        };
    }
}
