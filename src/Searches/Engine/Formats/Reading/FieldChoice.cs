using FieldGen.Codes;

namespace FieldGen.Formats;

/// <summary>Decides which field a matrix is over, from its own text, the text around it and the options.</summary>
internal static class FieldChoice
{
    public static void Settle(WrittenCode code, NamedField? ambient, Modulus? stated)
    {
        if (code.Fault is not null)
            return;
        try
        {
            NamedField field = Choose(code, ambient);
            if (stated is not null && field is { IsConway: false, Modulus: null, Order: { Degree: > 1, Order: int order } }
                && (stated.BoundOrder ??= order) == order)
                field = field with { Modulus = stated };
            code.NamedField = field;
            if (field.Order!.Order <= 10 && code.Integers == IntegerMeaning.Unsaid)
                SplitDigitGroups(code);
            CheckShape(code);
        }
        catch (InputException refusal)
        {
            code.Fault = refusal as LineException ?? new(code.Line, refusal.Message);
        }
    }

    private static NamedField Choose(WrittenCode code, NamedField? ambient)
    {
        FieldOrder? asked = code.Options.Field;
        NamedField? field = code.NamedField;
        if (field is null && LeastField(code) is NamedField least)
            field = ambient is { Rival: null } && least.LiesIn(ambient.Order) ? ambient : least;
        field ??= ambient;
        if (field?.Rival is not null)
        {
            field = (asked is null ? null : field.Find(asked))
                ?? throw new InputException("The text above this matrix names several fields; --field must give one of them.");
        }
        if (field is null)
            return new(asked ?? throw new InputException("The file does not say which field this matrix is over; give --field."));
        if (field.Order is null)
            throw new InputException(field.Fault!);
        if (asked is null || asked.Order == field.Order.Order)
            return field;
        return field.IsLeast && field.LiesIn(asked)
            ? field with { Order = asked }
            : throw new InputException($"--field {asked.Order} contradicts the file, which says {field.Order}.");
    }

    /// <summary>
    /// The least field that holds every Z(q) of a matrix from GAP, which prints each entry in its own least field.
    /// </summary>
    private static NamedField? LeastField(WrittenCode code)
    {
        NamedField? least = Widen(null, code.Factor, code.Definitions);
        foreach (Row row in code.Rows)
        {
            foreach (string? cell in row.Cells)
                least = Widen(least, cell, code.Definitions);
        }
        return least;
    }

    private static NamedField? Widen(NamedField? least, string? cell, Definitions definitions)
    {
        if (cell is null || cell.IndexOf('(') is not (> 0 and int open)
            || FieldSyntax.TakeGapRoot(new Cursor(cell) { At = open - 1 }, definitions) is not NamedField own
            || own.LiesIn(least?.Order))
            return least;
        if (least is null || own.Order is null)
            return own;
        if (least.Order is null)
            return least;
        if (own.Order.Prime != least.Order.Prime)
            throw new InputException($"The matrix mixes entries of {least.Order} and {own.Order}.");
        int degree = least.Order.Degree;
        while (degree % own.Order.Degree != 0)
            degree += least.Order.Degree;
        return NamedField.Of(NamedField.Power(own.Order.Prime, degree)) with { IsLeast = true };
    }

    /// <summary>Over a field of one-digit entries, "1000 0111" is eight of them.</summary>
    private static void SplitDigitGroups(WrittenCode code)
    {
        bool grouped = false;
        foreach (Row row in code.Rows)
        {
            foreach (string cell in row.Cells)
            {
                if (cell.Length > 1 && (row.Delimited || !Row.IsDigitString(cell) || cell.Contains('.')))
                    return;
                grouped |= cell.Length > 1 && cell[0] == '0';
            }
        }
        for (int i = 0; grouped && i < code.Rows.Count; i++)
        {
            var cells = new List<string>();
            Cells.AddCharacters(cells, string.Concat(code.Rows[i].Cells));
            code.Rows[i] = new(code.Rows[i].Line, cells);
            code.Columns = code.Rows[0].Width;
        }
    }

    private static void CheckShape(WrittenCode code)
    {
        int widest = code.Columns;
        foreach (Row row in code.Rows)
            widest = Math.Max(widest, row.Width);
        int left = code.Options.RightHalf ? code.Rows.Count : 0;
        Limits.CheckShape(code.Rows.Count, (long)widest + left);
        foreach (Row row in code.Rows)
        {
            if (row.Fault is not null || row.Width != code.Columns)
                throw new LineException(row.Line, row.Fault ?? Ragged(row, code));
        }
        if (code.Columns == 0)
            throw new InputException("The matrix has no columns.");
        if (left > 0 && code.Claims.Length == code.Columns)
            throw new InputException("--right-half contradicts the file, which gives the matrix's own width as the length.");
    }

    private static string Ragged(Row row, WrittenCode code) =>
        $"This row has {row.Width} {(row.Width == 1 ? "entry" : "entries")}, but "
        + (code.Rows[0].Width == code.Columns ? $"the first, on line {code.Rows[0].Line}, has " : "the matrix is said to have ")
        + $"{code.Columns}.";
}
