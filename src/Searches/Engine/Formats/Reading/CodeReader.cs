namespace FieldGen.Formats;

/// <summary>
/// Finds the codes in a text of any format. Each line is a row, the start of a block with a syntax of its own, or prose;
/// and prose is searched for fields, headers, definitions and lists.
/// </summary>
internal sealed class CodeReader
{
    private readonly Cursor text;
    private readonly Surroundings file;
    private readonly RowRun run;
    private readonly RowSyntax rows;
    private readonly ProseSyntax prose;
    private MtxeSyntax? mtxe;
    private bool inProse;

    private CodeReader(string content, ReadOptions options)
    {
        text = new Cursor(TextDecoding.Normalise(content));
        file = new Surroundings(options);
        run = new RowRun(file);
        rows = new RowSyntax(text, file, run);
        prose = new ProseSyntax(text, file);
    }

    /// <summary>
    /// The codes in order, each found when it is asked for. One that cannot be read has a fault; the rest still come.
    /// </summary>
    public static IEnumerable<WrittenCode> Read(string content, ReadOptions? options = null)
    {
        var reader = new CodeReader(content, options ?? new());
        for (bool more = true; more;)
        {
            more = reader.Step();
            while (reader.file.TakeFinished() is WrittenCode code)
            {
                if (options?.Key is not null && !reader.file.UsedKey)
                    code.Fault ??= new(code.Line, "--key contradicts the file: this matrix is not under a key of a JSON object.");
                yield return code;
            }
        }
    }

    private bool Step()
    {
        if (text.AtEnd)
        {
            run.Close();
            file.Announce(null);
            return false;
        }
        if (text.Skip() == '\n')
            EndLine(blank: !inProse);
        else if (inProse)
            prose.Step();
        else
            StartLine();
        return true;
    }

    private void StartLine()
    {
        bool isMtxe = text.Next == '%' && MtxeSyntax.StartsAt(text), isJson = text.Next is '{' or '[' && StartsJson();
        if (!isMtxe && !isJson && rows.TryRead())
        {
            inProse = text.Next != '\n';
            if (inProse)
                run.Close();
            else
                EndLine(blank: false);
            return;
        }
        run.Close();
        inProse = true;
        if (isMtxe)
            (mtxe ??= new MtxeSyntax(text, file)).Read();
        else if (isJson)
            JsonSyntax.Read(text, file);
        else
            prose.StartLine();
    }

    private void EndLine(bool blank)
    {
        if (blank)
            run.Blank();
        else if (inProse && file.Header is not null)
            file.Header.Age++;
        (inProse, file.LooksBack) = (false, false);
        text.At = Math.Min(text.At + 1, text.Text.Length);
    }

    private bool StartsJson()
    {
        int start = text.At;
        for (int depth = 0; text.Next == '[' && depth <= Limits.Nesting; depth++)
        {
            text.At++;
            text.SkipBlank();
        }
        bool inObject = text.Take("{"), found = text.SkipBlank() == '"' && (inObject || text.At > start);
        text.At = start;
        return found;
    }
}
