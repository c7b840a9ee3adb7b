using FieldGen.Codes;
using FieldGen.Search;

namespace FieldGen.Formats;

/// <summary>
/// A matrix found in a file, with what the file says about it. Its entries are evaluated once a field type is known.
/// </summary>
internal sealed class WrittenCode(int line, List<Row> rows, int columns)
{
    private object? matrix, witness;

    /// <summary>The line of its header, or else of its first row.</summary>
    public int Line { get; set; } = line;

    /// <summary>The order of the field.</summary>
    /// <exception cref="LineException">The code cannot be read.</exception>
    public int Field => Fault is null ? NamedField!.Order!.Order : throw Fault;

    public Claims Claims { get; set; } = new();

    public Recipe? Recipe { get; init; }

    /// <summary>A record's keys beyond the format's own.</summary>
    public string? Extras { get; init; }

    /// <summary>Something about how it was read that the user should know.</summary>
    public string? Note { get; set; }

    /// <summary>Why the code cannot be read, as far as that is known without its field type.</summary>
    public LineException? Fault { get; set; }

    /// <summary>The rows as written. A sparse format leaves its zeros null.</summary>
    public List<Row> Rows { get; } = rows;

    public int Columns { get; set; } = columns;

    /// <summary>The variable that the matrix is assigned to.</summary>
    public string? Name { get; set; }

    public NamedField? NamedField { get; set; }

    public IntegerMeaning Integers { get; set; }

    /// <summary>A scalar that multiplies the matrix, as in GAP's [[1, 0]] * Z(3)^0.</summary>
    public string? Factor { get; set; }

    public Definitions Definitions { get; set; } = new();

    public ReadOptions Options { get; set; } = new();

    public static WrittenCode Refused(int line, string reason) => new(line, [], 0) { Fault = new(line, reason) };

    /// <summary>The matrix exactly as written, with the identity put before it under --right-half.</summary>
    /// <exception cref="LineException">An entry cannot be read.</exception>
    public Matrix<T> Matrix<T>()
        where T : unmanaged, IFiniteField<T>
    {
        if (matrix is not Matrix<T>)
            Evaluate<T>();
        return (Matrix<T>)matrix!;
    }

    /// <summary>The word that the file offers as a lightest one.</summary>
    public T[]? Witness<T>()
        where T : unmanaged, IFiniteField<T>
    {
        Matrix<T>();
        return (T[]?)witness;
    }

    private void Evaluate<T>()
        where T : unmanaged, IFiniteField<T>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(T.Order, Field);
        int left = Options.RightHalf ? Rows.Count : 0, length = left + Columns;
        EntryParser<T> parser;
        T factor;
        try
        {
            parser = new(new FieldModel<T>(NamedField!, Integers, Options), Definitions, Integers == IntegerMeaning.BelowP);
            factor = Factor is null ? T.One : Entry(parser, Factor, Line, 0);
        }
        catch (InputException refusal) when (refusal is not LineException)
        {
            throw new LineException(Line, refusal.Message);
        }
        var entries = new T[Rows.Count * length];
        for (int i = 0; i < Rows.Count; i++)
        {
            if (left > 0)
                entries[(i * length) + i] = T.One;
            for (int j = 0; j < Columns; j++)
                entries[(i * length) + left + j] = factor * Entry(parser, Rows[i].Cells[j], Rows[i].Line, j);
        }
        if (Claims.Witness is Row word)
        {
            var elements = new T[word.Width];
            for (int j = 0; j < elements.Length; j++)
                elements[j] = Entry(parser, word.Cells[j], word.Line, j);
            witness = elements;
        }
        matrix = new Matrix<T>(Rows.Count, length, entries);
    }

    private static T Entry<T>(EntryParser<T> parser, string? cell, int line, int column)
        where T : unmanaged, IFiniteField<T>
    {
        try
        {
            return cell is null ? T.Zero : parser.Parse(cell);
        }
        catch (InputException refusal)
        {
            throw Unreadable(cell!, line, column, T.Order, refusal);
        }
    }

    private static LineException Unreadable(string cell, int line, int column, int order, InputException reason) =>
        new(line, $"Entry {column + 1}, {Messages.Quote(cell)}, cannot be read over GF({order}): {reason.Message.TrimEnd('.')}.");
}

/// <summary>A fault at a line of a file.</summary>
internal sealed class LineException(int line, string message) : InputException(message)
{
    public int Line { get; } = line;
}
