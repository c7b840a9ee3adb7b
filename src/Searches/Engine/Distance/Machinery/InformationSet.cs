using FieldGen.Codes;

namespace FieldGen.Distance.Machinery;

/// <summary>A code seen from k independent columns, where a word shows its coefficients in <see cref="Basis"/>.</summary>
/// <param name="Basis">The generator matrix that is the identity on those columns.</param>
/// <param name="Redundancy">Its other columns.</param>
/// <param name="Overlap">How many of the k columns belong to earlier sets.</param>
internal sealed record InformationSet<T>(Matrix<T> Basis, Matrix<T> Redundancy, int Overlap)
    where T : unmanaged, IFiniteField<T>
{
    // Up to this dimension a proof may reach any size, so every set counts.
    private const int SmallDimension = 30;

    public SupportSymmetry? Symmetry { get; init; }

    /// <summary>Sets that overlap as little as a greedy choice allows, until no column is left or time is up.</summary>
    public static List<InformationSet<T>> Cover(LinearCode<T> code, CancellationToken cancellation)
    {
        var sets = new List<InformationSet<T>>();
        var used = new bool[code.Length];
        EchelonForm<T> form = code.Form;
        do
        {
            int overlap = 0;
            foreach (int pivot in form.Pivots)
            {
                overlap += used[pivot] ? 1 : 0;
                used[pivot] = true;
            }
            if (overlap == code.Dimension)
                break;
            sets.Add(Of(form, overlap));
            if (!IsWorthAnotherSet(used.AsSpan().Count(false), code.Dimension))
                break;

            // Eliminating a long code takes seconds, so it is cut short when time is up, and then goes unused.
            form = form.Basis.Echelon(UnusedFirst(used, cancellation));
        }
        while (!cancellation.IsCancellationRequested);
        return sets;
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

    // A set that is mostly overlap would add to the bound only at sizes that no proof reaches.
    private static bool IsWorthAnotherSet(int unused, int dimension) => unused > 0 && 3 * unused >= dimension - SmallDimension;

    private static IEnumerable<int> UnusedFirst(bool[] used, CancellationToken cancellation)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            for (int column = 0; column < used.Length && !cancellation.IsCancellationRequested; column++)
            {
                if (used[column] == (pass == 1))
                    yield return column;
            }
        }
    }
}
