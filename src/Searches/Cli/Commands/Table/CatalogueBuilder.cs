using FieldGen.Catalogue;
using FieldGen.Cli.Commands.Search;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;
using FieldGen.Search;

namespace FieldGen.Cli.Commands.Table;

/// <summary>Extends a catalogue folder, by searching or from records. What it keeps, it first proves without symmetry.</summary>
internal sealed class CatalogueBuilder(CatalogueFolder folder, Terminal terminal, int threads, bool json)
{
    /// <summary>Raises one cell for as long as each next distance is reached within <paramref name="time"/>.</summary>
    public void Improve(int field, int length, long seed, TimeSpan time)
    {
        int published = PublishedBounds.For(field, length)?.Upper ?? int.MaxValue;
        int ceiling = Math.Min(SelfDualBounds.GreatestDistance(field, length), published);
        CodeRecord? best = null;
        for (int known = folder.Distance(field, length) ?? 0; known < ceiling; known = best.Distance!.Value)
        {
            if (FieldDispatch.OverSquare(field, new Attempt(length, known + 1, seed, time, threads, terminal)) is not { } found)
                break;
            best = found;
        }
        if (best is not null)
            Offer(best, null);
    }

    /// <summary>Keeps a record if it is proven, within the time, to be better than its cell's.</summary>
    public ExitStatus Offer(CodeRecord record, TimeSpan? time)
    {
        if (folder.Distance(record.Field, record.Length) >= record.UpperBound)
            return ExitStatus.Done;
        if (!record.IsHermitianSelfDual)
            return Refuse(record, "it is not Hermitian self-dual");
        CodeRecord proven = PlainProof.Of(record, new DistanceOptions { Threads = threads, TimeLimit = time }, terminal);
        if (!proven.IsHermitianSelfDual)
            return Refuse(proven, "it is not Hermitian self-dual");
        if (proven.Distance is not int distance)
            return Refuse(proven, $"its proof is unfinished, {EntryCheck.Distance(proven)}");
        if (folder.Keep(proven))
        {
            string name = $"GF({proven.Field}) [{proven.Length}, {proven.Dimension}, {distance}]";
            string standing = Standing.Describe(proven.Field, proven.Length, distance);
            terminal.Out.WriteLine(json ? proven.ToJson() : $"{name}  {standing}");
            terminal.Out.Flush();
        }
        return ExitStatus.Done;
    }

    private ExitStatus Refuse(CodeRecord record, string reason)
    {
        terminal.Error.WriteLine($"The code of length {record.Length} over GF({record.Field}) is not kept: {reason}.");
        return ExitStatus.NotReached;
    }

    private sealed class Attempt(int length, int distance, long seed, TimeSpan time, int threads, Terminal terminal)
        : IQuadraticWork<CodeRecord?>
    {
        public CodeRecord? Run<T>()
            where T : unmanaged, IQuadraticField<T>
        {
            using var status = new StatusLine(terminal);
            var options = new SearchOptions<T>
            {
                Length = length,
                Distance = distance,
                Seed = seed,
                TimeLimit = time,
                Threads = threads,
                FallsBack = false,
                Progress = progress => status.Show($"GF({T.Order}) length {length}: {SearchMessages.Progress(progress)}"),
            };
            return CodeSearch.Run(options, terminal.Interrupt).Best is { Distance.Exact: not null } find
                ? CodeRecord.Of(find.Code, find.Distance, find.Recipe)
                : null;
        }
    }
}
