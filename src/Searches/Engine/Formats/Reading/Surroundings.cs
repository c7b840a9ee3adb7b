namespace FieldGen.Formats;

/// <summary>What a file has said so far, and the matrices that it is said about.</summary>
internal sealed class Surroundings(ReadOptions options)
{
    private const int LooseHeaderReach = 3;
    private readonly Queue<WrittenCode> finished = new();
    private NamedField? ambient, ambientOfLast;
    private Modulus? modulus, modulusOfLast;
    private int mentionLine;
    private bool justDeclared, claimsLead;
    private bool? isMagma;
    private Claims? leadingClaims;

    public ReadOptions Options { get; } = options;

    public Definitions Definitions { get; private set; } = new();

    /// <summary>The header that waits for its matrix.</summary>
    public Header? Header { get; private set; }

    /// <summary>The latest matrix. It stays open to the text after it, until the next one starts.</summary>
    public WrittenCode? Last { get; private set; }

    /// <summary>Whether the text at hand is a "where" clause, which is about the matrix before it.</summary>
    public bool LooksBack { get; set; }

    public bool UsedKey { get; set; }

    /// <summary>Whether no word has come since the latest matrix.</summary>
    public bool AdjoinsLast { get; set; }

    /// <summary>Whether the file is Magma's, where Matrix(K, n, […]) gives the columns; in Sage it gives the rows.</summary>
    public bool IsMagma(Cursor text) => isMagma ??= text.Text.Contains(":=") || text.Text.AsSpan().TrimEnd().EndsWith(';');

    public WrittenCode? TakeFinished() => finished.Count > 0 ? finished.Dequeue() : null;

    /// <summary>
    /// What a line such as "Minimum distance: 8" adds to. It follows its matrix, unless the file's first one led.
    /// </summary>
    public Claims ClaimsAtHand()
    {
        if (Header is { IsLoose: false })
            return Header.Claims;
        claimsLead |= Last is null;
        return claimsLead ? leadingClaims ??= new() : Last!.Claims;
    }

    public void Define(string name, object meaning)
    {
        Definitions = Definitions.With(name, meaning);
        if (LooksBack && Last is not null)
            Last.Definitions = Last.Definitions.With(name, meaning);
    }

    /// <summary>Takes note of a field that a program declares.</summary>
    public void Declare(NamedField field)
    {
        (ambient, justDeclared) = (field, !LooksBack);
        ambientOfLast = LooksBack ? field : ambientOfLast;
    }

    /// <summary>Takes note of GAP's z = Z(q), which leaves a larger field that was just declared in place.</summary>
    public void DeclareLeast(NamedField field)
    {
        if (!justDeclared || !field.LiesIn(ambient?.Order))
            Declare(field);
    }

    /// <summary>Takes note of a field that is only named. The nearest line wins, but never over a declaration.</summary>
    public void Mention(NamedField field, int line)
    {
        if (Header?.Line == line && Header.Field is null)
            Header.Field = field;
        else if (Header?.Line == line && !Header.IsLoose && Header.Field!.Order?.Order != field.Order?.Order)
            Header.Field = new(null, $"The header names two fields, {Header.Field.Order} and {field.Order}.");
        if ((Header?.Line == line && !Header.IsLoose) || justDeclared)
            return;
        bool known = ambient?.Find(field.Order) is not null;
        if (mentionLine == line && ambient is not null)
            ambient = known ? ambient : field with { Rival = ambient };
        else if (!known || ambient is not { Rival: null, IsLeast: false })
            ambient = field;
        mentionLine = line;
        ambientOfLast ??= LooksBack ? ambient : null;
    }

    public void State(Modulus stated)
    {
        modulus = stated;
        modulusOfLast = LooksBack ? stated : modulusOfLast;
    }

    /// <summary>Starts a header, or with null ends the file.</summary>
    public void Announce(Header? header)
    {
        if (Header is { IsLoose: false } open)
        {
            if (header is { IsLoose: true })
                return;
            if (open.Claims is { Dimension: 0, Length: int length })
                Add(new WrittenCode(open.Line, [], length));
            else if (open.NeedsMatrix
                && (open.Claims.Length, open.Claims.Dimension) != (header?.Claims.Length, header?.Claims.Dimension))
                Add(WrittenCode.Refused(open.Line, "No generator matrix follows this header."));
        }

        // Of several codes in one sentence, none can be taken for the matrix's.
        if (header is { IsLoose: true } && Header?.Line == header.Line)
            header.Age = LooseHeaderReach + 1;
        Header = header;
        if (header is null)
            Finish();
    }

    public void Add(WrittenCode code)
    {
        Finish();
        int length = code.Columns + (Options.RightHalf ? code.Rows.Count : 0);
        if (Header is { } header && (!header.IsLoose || (header.Age <= LooseHeaderReach && header.Claims.Length == length)))
            header.ApplyTo(code);
        if (leadingClaims is not null)
            code.Claims.Add(leadingClaims);
        (code.Definitions, code.Options) = (Definitions, Options);
        (Last, ambientOfLast, modulusOfLast) = (code, ambient, modulus);
        (Header, leadingClaims, justDeclared, LooksBack, AdjoinsLast) = (null, null, false, false, true);
    }

    /// <summary>Adds a code that says everything itself, such as a JSON record.</summary>
    public void AddWhole(WrittenCode code)
    {
        Announce(null);
        code.Options = Options;
        FieldChoice.Settle(code, code.NamedField is null ? ambient : null, null);
        finished.Enqueue(code);
    }

    private void Finish()
    {
        if (Last is null)
            return;
        FieldChoice.Settle(Last, ambientOfLast, modulusOfLast);
        finished.Enqueue(Last);
        Last = null;
    }
}
