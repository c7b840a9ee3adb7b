using FieldGen.Codes;

namespace FieldGen.Distance.Machinery;

/// <summary>A code seen from k independent columns: a word's entries there are its coefficients in <see cref="Basis"/>.</summary>
/// <param name="Basis">The generator matrix that is the identity on those columns.</param>
/// <param name="Redundancy">Its other columns.</param>
/// <param name="Overlap">How many of the k columns belong to earlier sets.</param>
internal sealed record InformationSet<T>(Matrix<T> Basis, Matrix<T> Redundancy, int Overlap)
    where T : unmanaged, IFiniteField<T>
{
    public SupportSymmetry? Symmetry { get; init; }

    /// <summary>Sets that overlap as little as a greedy choice allows, until no column is left or time is up.</summary>
    public static List<InformationSet<T>> Cover(LinearCode<T> code, CancellationToken cancellation)
    {
        var sets = new List<InformationSet<T>>();
        var used = new bool[code.Length];
        for (EchelonForm<T> form = code.Form; ; form = form.Basis.Echelon(UnusedFirst(used)))
        {
            int overlap = 0;
            foreach (int pivot in form.Pivots)
            {
                overlap += used[pivot] ? 1 : 0;
                used[pivot] = true;
            }
            if (overlap == code.Dimension)
                return sets;
            sets.Add(Of(form, overlap));

            // A set that is mostly overlap would add to the bound only at sizes that no proof reaches.
            if (3 * used.AsSpan().Count(false) < code.Dimension - 30 || !used.AsSpan().Contains(false) || cancellation.IsCancellationRequested)
                return sets;
        }
    }

    public static InformationSet<T> Of(EchelonForm<T> form, int overlap) =>
        new(form.Basis, form.Basis.SelectColumns(form.FreeColumns()), overlap);

    /// <summary>The word with the given coefficients on the given rows.</summary>
    public T[] Word(ReadOnlySpan<int> support, ReadOnlySpan<T> coefficients)
    {
        var word = new T[Basis.Columns];
        for (int i = 0; i < support.Length; i++)
            Words.AddMultiple(word, coefficients[i], Basis.Row(support[i]));
        return word;
    }

    private static List<int> UnusedFirst(bool[] used)
    {
        var order = new List<int>(used.Length);
        foreach (bool wanted in (ReadOnlySpan<bool>)[false, true])
        {
            for (int column = 0; column < used.Length; column++)
            {
                if (used[column] == wanted)
                    order.Add(column);
            }
        }
        return order;
    }
}
