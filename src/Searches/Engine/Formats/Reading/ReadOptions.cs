namespace FieldGen.Formats;

/// <summary>What the user says about a file. Where the file says otherwise, its code is refused.</summary>
internal sealed record ReadOptions
{
    public FieldOrder? Field { get; init; }

    public Modulus? Modulus { get; init; }

    public IntegerMeaning Integers { get; init; }

    /// <summary>Whether each matrix is only the A of (I | A).</summary>
    public bool RightHalf { get; init; }

    /// <summary>The key, or dotted path, of the matrix in a JSON file.</summary>
    public string? Key { get; init; }
}

/// <summary>What an entry that is a bare integer stands for.</summary>
internal enum IntegerMeaning
{
    /// <summary>Below p, an element of the prime field; over GF(4), 2 and 3 are w and w².</summary>
    Unsaid,

    /// <summary>The coefficients, as base-p digits.</summary>
    Digits,

    /// <summary>A power of the root, and −1 for zero.</summary>
    Logs,

    /// <summary>Its residue mod p, as in a program.</summary>
    Residues,

    /// <summary>An element of the prime field and nothing else, as in a record.</summary>
    BelowP,
}
