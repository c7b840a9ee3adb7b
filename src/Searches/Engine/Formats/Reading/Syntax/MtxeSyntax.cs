using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>Reads QDistRnd's extension of the Matrix Market format, whose comment line gives the field.</summary>
internal sealed class MtxeSyntax(Cursor text, Surroundings file)
{
    // Zeros take no room in this format, so a file's matrices together get only so many more entries than it has characters.
    private long budget = Limits.Entries + (16L * text.Text.Length);
    private NamedField? field;
    private IntegerMeaning integers;

    public static bool StartsAt(Cursor text) => text.RestOfLine.StartsWith("%%MatrixMarket", StringComparison.OrdinalIgnoreCase);

    public void Read()
    {
        int line = text.Line;
        try
        {
            file.AddWhole(ReadMatrix(line));
        }
        catch (InputException refusal)
        {
            file.AddWhole(WrittenCode.Refused(refusal is LineException fault ? fault.Line : text.Line, refusal.Message));
            for (text.At = text.LineEnd; NextLine(); text.At = text.LineEnd)
            {
            }
        }
        text.At = text.AtEnd ? text.At : text.Text.LastIndexOf('\n', text.At);
    }

    private WrittenCode ReadMatrix(int line)
    {
        (field, integers) = (null, IntegerMeaning.Unsaid);
        if (!(text.Take("%%MatrixMarket") && text.Take("matrix") && text.Take("coordinate") && text.Take("integer")
            && text.Take("general")))
            throw new InputException("Only 'matrix coordinate integer general' holds a generator matrix.");
        for (text.At = text.LineEnd; text.SkipBlank() == '%' && !StartsAt(text); text.At = text.LineEnd)
            ReadComment();
        if (!TakeCount(out int height) || !TakeCount(out int width) || !TakeCount(out int count) || text.Skip(" \t,;") != '\n')
            throw new InputException("This line must give the numbers of rows, columns and entries.");
        Limits.CheckShape(height, width);
        if ((budget -= (long)height * Math.Max(width, 1)) < 0)
            throw new InputException($"The file's sparse matrices are together above the limit of {Limits.Entries} entries.");

        var rows = new List<Row>();
        while (rows.Count < height)
            rows.Add(new Row(line, [.. new string[width]]));
        int found = 0;
        for (; NextLine(); found++)
        {
            bool placed = TakeCount(out int i) & TakeCount(out int j);
            text.Skip(" \t,;");
            int start = text.At;
            text.Take("-");
            if (!placed || !text.TakeNumber(out long value) || value == long.MaxValue)
                throw new InputException($"An entry must be a row, a column and an integer of at most {Limits.Digits} digits.");
            string cell = Cells.Cell(text.Text.AsSpan(start, text.At - start));
            if (text.Skip(" \t,;") is not ('\n' or '%'))
                throw new InputException("An entry must be a row, a column and one integer.");
            if (i < 1 || i > height || j < 1 || j > width)
                throw new InputException($"Row {i}, column {j} lies outside the {height} × {width} matrix.");
            if (rows[i - 1].Cells[j - 1] is not null)
                throw new InputException($"Row {i}, column {j} is given twice.");
            rows[i - 1].Cells[j - 1] = cell;
        }
        if (found != count)
            throw new LineException(line, $"The matrix is said to have {count} entries, but {found} follow.");

        // The format's default field is GF(2), unless its reader is given another.
        field ??= NamedField.Of(file.Options.Field?.Order ?? 2);
        bool isDefault = integers == IntegerMeaning.Unsaid;
        if (isDefault && field is { IsConway: false, Modulus: null } && file.Options.Integers != IntegerMeaning.Unsaid)
            integers = file.Options.Integers;
        else if (isDefault)
            integers = field.Order?.Degree == 1 ? IntegerMeaning.Residues : IntegerMeaning.Logs;
        return new WrittenCode(line, rows, width) { NamedField = field, Integers = integers };
    }

    private bool TakeCount(out int count)
    {
        text.Skip(" \t,;");
        return text.TakeCount(out count);
    }

    /// <summary>Moves to the next line of numbers, past any comments.</summary>
    private bool NextLine()
    {
        while (text.SkipBlank() == '%' && !StartsAt(text))
            text.At = text.LineEnd;
        return char.IsAsciiDigit(text.Next) || text.Next == '-';
    }

    private void ReadComment()
    {
        text.Skip("% \t");
        if (!text.Take("Field") || !text.Take(":"))
            return;
        text.Skip();
        field = FieldSyntax.TakeField(text, file.Definitions)
            ?? throw new InputException("The field must be given as GF(q) or GF(p^m).");
        if (text.Take("PrimitiveP(x):"))
        {
            int end = text.RestOfLine.IndexOf("Format:", StringComparison.OrdinalIgnoreCase) is >= 0 and int cut
                ? text.At + cut
                : text.LineEnd;
            (field, text.At) = (field with { Modulus = new Modulus(text.Text[text.At..end].Trim()) }, end);
        }
        field = field.InProgram();
        if (text.Take("Format:"))
        {
            integers = text.Take("PowerInt") ? IntegerMeaning.Logs
                : text.Take("VectorInt") ? IntegerMeaning.Digits
                : text.Take("AdditiveInt") ? IntegerMeaning.Residues
                : throw new InputException("The format must be AdditiveInt, PowerInt or VectorInt.");
        }
    }
}
