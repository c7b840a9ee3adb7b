namespace FieldGen.Formats;

/// <summary>What stands above a matrix, such as "[14, 7, 8] Linear Code over GF(11^2)".</summary>
internal sealed class Header(int line)
{
    public int Line { get; } = line;

    public Claims Claims { get; } = new();

    public NamedField? Field { get; set; }

    /// <summary>The number of rows, from a line such as "4 8".</summary>
    public int? Rows { get; init; }

    /// <summary>Whether the parameters stand inside prose, where they may be about another code.</summary>
    public bool IsLoose { get; init; }

    /// <summary>Whether it surely announces a matrix, so that the lack of one is a fault.</summary>
    public bool NeedsMatrix { get; init; }

    /// <summary>The lines of prose since.</summary>
    public int Age { get; set; }

    public void ApplyTo(WrittenCode code)
    {
        code.Line = IsLoose ? code.Line : Line;
        code.Claims.Add(Claims);
        if (Rows is int rows && rows != code.Rows.Count)
            code.Fault ??= new(Line, $"This line announces {rows} rows, but {code.Rows.Count} follow.");
        if (code.NamedField?.Order is { } own && !IsLoose && Field?.Order is { } said && own.Order != said.Order)
            code.Fault ??= new(Line, $"The header says {said}, but the matrix is over {own}.");
        code.NamedField ??= Field;
    }
}
