using FieldGen.Codes;

namespace FieldGen.Search.Forms;

/// <summary>A construction that walks a finite list of its own parameters, each of which gives a code (I | A).</summary>
internal sealed class ListedForm<T, TValues>(string construction, IEnumerable<TValues> list, Func<TValues, LinearCode<T>> build)
    : SearchForm<T>
    where T : unmanaged, IQuadraticField<T>
{
    private const int Size = 64;

    // The list can be long, so it is read only as far as the search gets.
    private readonly IEnumerator<TValues[]> unread = list.Chunk(Size).GetEnumerator();
    private readonly List<TValues[]> read = [];
    private readonly Lock gate = new();

    public override int BlockSize => Size;

    public override CandidateBlock<T>? Block(long number)
    {
        if (Chunk(number) is not { } values)
            return null;
        LinearCode<T>[] codes = Array.ConvertAll(values, value => build(value));
        return new(
            [Matrix.Identity<T>(codes[0].Dimension)],
            Array.ConvertAll(codes, code => code.Generator.SelectColumns(code.Form.FreeColumns())),
            index => codes[index],
            new(Recipe.CurrentVersion, construction));
    }

    private TValues[]? Chunk(long number)
    {
        lock (gate)
        {
            while (read.Count <= number && unread.MoveNext())
                read.Add(unread.Current);
            return number < read.Count ? read[(int)number] : null;
        }
    }
}
