namespace FieldGen.Formats;

/// <summary>Reads nested lists, as Magma, GAP, Sage, NumPy and JSON write matrices, and a constructor's flat list.</summary>
internal sealed class ListSyntax
{
    private readonly Cursor text;
    private readonly List<List<Row>> matrices = [[]];
    private LineException? fault;
    private long entries;

    private ListSyntax(Cursor text) => this.text = text;

    /// <summary>Reads the list at the cursor, and tells whether it was a matrix.</summary>
    /// <param name="text">At the opening bracket.</param>
    /// <param name="file">Takes the matrices.</param>
    /// <param name="name">The variable that it is assigned to.</param>
    /// <param name="shape">What its constructor says, if it is in one.</param>
    public static bool Read(Cursor text, Surroundings file, string? name, Shape? shape)
    {
        int start = text.At, line = text.Line, inner = text.NextBracket(start + 1);
        bool flat = text.Peek(inner - start) != '[';
        if (flat && shape is null && !(text.Peek(1) == '(' && text.Text[inner - 1] == ')'))
            return false;
        var list = new ListSyntax(text);
        if (!list.Scan(shape, flat) || (shape is null && !list.LooksLikeMatrix(start, name)))
            return false;
        if (ListEnds.StrayRowFollows(text) || (char.IsDigit(text.Next) && text.Peek(1) == ','))
        {
            list.Fail(text.Line, $"The list from line {line} is closed before this row.");
            while (ListEnds.StrayRowFollows(text))
                text.At = text.NextBracket(text.At + 1) + 1;
        }
        string? factor = ListEnds.TakeFactor(text, start, file, out NamedField? field);
        field = shape?.Field ?? field;
        if (list.fault is not null)
            file.Add(new WrittenCode(line, [], 0) { Fault = list.fault });
        foreach (List<Row> rows in list.fault is null ? list.matrices : [])
        {
            if (rows.Count == 0 && list.matrices.Count > 1)
                continue;
            int width = shape?.Columns ?? (rows.Count > 0 ? rows[0].Width : 0);
            var code = new WrittenCode(list.matrices.Count > 2 ? rows[0].Line : line, rows, width)
            {
                Name = name,
                NamedField = field,
                Factor = factor,
                Integers = field is null && factor is null ? IntegerMeaning.Unsaid : IntegerMeaning.Residues,
            };
            if (shape?.Rows is int said && said != rows.Count)
                code.Fault = new(line, $"The matrix is said to have {said} rows, but has {rows.Count}.");
            file.Add(code);
        }
        return true;
    }

    /// <summary>Whether a list without a constructor is a matrix, and not a link or the parameters [[n, k, d]].</summary>
    private bool LooksLikeMatrix(int start, string? name)
    {
        if (matrices[0] is not [Row first, ..] rows)
            return fault is not null;
        first.Judge(out int elements, out int words);
        if (elements == 0 || elements < words)
            return false;
        if (rows.Count > 1 || matrices.Count > 2 || first.Width > 3 || fault is not null)
            return true;
        bool multiplied = text.Glimpse().TrimStart() is ['*', ..] || text.Text.AsSpan(0, start).TrimEnd(" \t") is [.., '*'];
        bool alone = text.Text.AsSpan(0, start).TrimEnd(" \t") is [] or [.., '\n'] && text.Glimpse().Trim(" \t;").IsEmpty;
        return text.Next != '_' && (name is not null || multiplied || (alone && first.AsParameters() is null or [< 4, ..]));
    }

    /// <summary>Walks to the end of the list. False if the bracket turns out to open something else.</summary>
    private bool Scan(Shape? shape, bool flat)
    {
        int line = text.Line, depth = 0, firstRow = -1;
        do
        {
            int next = text.NextBracket(text.At + 1);
            if (text.Next == ']')
            {
                (depth, text.At) = (depth - 1, text.At + 1);
                if (matrices[^1].Count > 0)
                    matrices.Add([]);
            }
            else if (text.Peek(next - text.At) == ']')
            {
                firstRow = firstRow < 0 ? text.At : firstRow;
                AddRows(text.Text.AsSpan(text.At + 1, next - text.At - 1), flat ? shape : null);
                text.At = next + 1;
            }
            else if (++depth > Limits.Nesting)
            {
                text.Skip("[ \t\n");
                return Fail(line, $"The list is nested above the limit of {Limits.Nesting} levels.");
            }
            else
                text.At++;

            // LinearCode<K, n | [row], [row]> has no outer brackets.
            bool more = depth > 0 || (flat && shape is not null && ListEnds.AnotherRowFollows(text));
            if (!more)
                return true;
            if (ListEnds.SkipBetweenRows(text) is not string stray)
                continue;

            // Magma prints a sequence of codes in brackets, each under its header.
            bool afterHeader = matrices is [[Row only]] && only.AsParameters() is not null;
            if (shape is null && (firstRow < 0 || afterHeader) && !(char.IsDigit(text.Next) && (afterHeader || depth > 1)))
                return text.Back(firstRow < 0 ? text.At : firstRow);
            if (text.AtEnd)
                break;
            Fail(text.Line, $"{stray} stands between the rows of the list from line {line}.");
            if (ListEnds.EndsList(text))
                return true;
            text.At = text.NextBracket(text.At);
        }
        while (!text.AtEnd);
        return Fail(line, "This list is never closed.");
    }

    private bool Fail(int line, string reason)
    {
        fault ??= new(line, reason);
        return true;
    }

    private void AddRows(ReadOnlySpan<char> content, Shape? flatShape)
    {
        if (matrices[^1].Count > Limits.Rows || (entries = matrices[^1].Count == 0 ? 0 : entries) > Limits.Entries)
            return;
        try
        {
            foreach (Row row in FlatLists.Rows(text.Line, content, flatShape))
            {
                matrices[^1].Add(row);
                entries += row.Width;
            }
        }
        catch (Codes.InputException refusal)
        {
            Fail(text.Line, refusal.Message);
        }
    }
}
