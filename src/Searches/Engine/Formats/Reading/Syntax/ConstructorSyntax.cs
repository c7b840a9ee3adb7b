namespace FieldGen.Formats;

/// <summary>Reads calls such as Matrix(K, 4, 8, […]), LinearCode&lt;K, 8 | …&gt; and KMatrixSpace(K, 4, 8) ! […].</summary>
internal static class ConstructorSyntax
{
    public static bool TryRead(Cursor text, Surroundings file, string? assignedTo)
    {
        string name = text.TakeName() ?? "", kind = name.ToLowerInvariant();
        if (file.Definitions[name] is Shape space && text.Skip() is '!' or '(')
            return text.Skip(" \t\n!(") == '[' && ListSyntax.Read(text, file, assignedTo, space);
        bool isSpace = kind is "matrixspace" or "kmatrixspace" or "rmatrixspace" or "vectorspace" or "rspace";
        if (!(isSpace || kind is "matrix" or "linearcode" or "generatormatcode" or "sub") || !(text.Take("(") || text.Take("<")))
            return false;
        if (kind == "sub" && file.Definitions[text.TakeName() ?? ""] is Shape ambient && text.Take("|"))
            return text.SkipBlank() == '[' && ListSyntax.Read(text, file, assignedTo, ambient);
        if (kind == "sub")
            return false;

        Shape shape = TakeArguments(text, file, out List<int> sizes, out string? variable);
        if (sizes is [int rows, int columns, ..])
            shape = shape with { Rows = rows, Columns = columns };
        else if (sizes is [int size])
            shape = kind != "matrix" || file.IsMagma(text) ? shape with { Columns = size } : shape with { Rows = size };

        if (variable is not null && variable == file.Last?.Name && shape.Field is not null)
            (file.Last.NamedField, file.Last.Integers) = (shape.Field, IntegerMeaning.Residues);
        else if (variable is not null && sizes.Count > 0 && file.Definitions[variable] is string and ['[', ..])
            file.Add(WrittenCode.Refused(text.Line,
                $"The entries are in the list {Messages.Quote(variable)}; write them in the call."));
        int end = text.At;
        if (text.Skip(isSpace ? " \t)!(|" : " \t\n") == '[' || (isSpace && text.Peek(-1) != ')' && text.SkipBlank() == '['))
            return ListSyntax.Read(text, file, assignedTo, shape) || true;
        text.At = end;
        if (isSpace && assignedTo is not null)
            file.Define(assignedTo, shape);
        return true;
    }

    /// <summary>Takes the arguments up to a list, another call, or the end.</summary>
    private static Shape TakeArguments(Cursor text, Surroundings file, out List<int> sizes, out string? variable)
    {
        var shape = new Shape();
        (sizes, variable) = ([], null);
        for (int count = 0; count < 8; count++)
        {
            text.Skip(" \t\n,|");
            int start = text.At;
            bool isRows = text.Take("nrows="), isColumns = text.Take("ncols=");
            _ = text.Take("entries=") || text.Take("ring=") || text.Take("base_ring=");
            int value = text.At;
            if (FieldSyntax.TakeFieldOrName(text, file.Definitions) is NamedField field)
                shape = shape with { Field = field.InProgram() };
            else if (FieldSyntax.TakeOrder(text, file.Definitions) is long order
                && (int)Math.Min(order, int.MaxValue) is int size)
            {
                if (isRows || isColumns)
                    shape = isRows ? shape with { Rows = size } : shape with { Columns = size };
                else
                    sizes.Add(size);
            }
            else if (!text.Back(value) && text.Next == '"')
                FieldSyntax.TakeArgument(text, ",\n");
            else if (text.TakeName() is string name && text.Skip() is ',' or ')' or '|' or '>')
                variable = variable == file.Last?.Name && variable is not null ? variable : name;
            else
            {
                text.At = text.Text.AsSpan(value).StartsWith('[') ? value : start;
                break;
            }
        }
        return shape;
    }
}
