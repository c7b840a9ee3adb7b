using FieldGen.Formats;
using FieldGen.Search;

namespace FieldGen.Runs;

/// <summary>The finds of a run for one field and length.</summary>
internal sealed class CellFinds<T>(RunJournal journal, int length)
    where T : unmanaged, IQuadraticField<T>
{
    private bool notedForeign;

    public int Length => length;

    public IReadOnlyList<SavedFind> All =>
        [.. journal.Finds.Items.Where(find => find.Record.Field == T.Order && find.Record.Length == length)];

    /// <summary>Stores a find, and announces a measured one only once it is on the disk.</summary>
    public void Store(Find<T> find, FindPlace place)
    {
        var saved = new SavedFind(CodeRecord.Of(find.Code, find.Distance, find.Recipe), place);
        journal.Finds.Add($"gf{T.Order}-n{length}-d{saved.Reached}.{journal.NewName()}", saved, saved.ToJson());
        if (RunJournal.Try(journal.Finds.Save) && journal.Folder is not null && find.Distance.Exact is int distance)
            journal.Tell($"Stored a [{length}, {length / 2}, {distance}] code over GF({T.Order}).");
    }

    public void NoteForeign(int target)
    {
        if (!notedForeign)
            journal.Tell(
                $"The find for {this} distance {target} is from a release that numbers the candidates differently; it is kept.");
        notedForeign = true;
    }

    public override string ToString() => $"GF({T.Order}) length {length}";
}
