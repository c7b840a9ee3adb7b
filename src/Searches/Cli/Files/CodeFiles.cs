using FieldGen.Cli.Fields;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Formats;

namespace FieldGen.Cli.Files;

/// <summary>A code that was read without fault. <c>Code.Matrix&lt;T&gt;()</c> is its matrix exactly as written.</summary>
/// <param name="Place">The file and line, for messages.</param>
/// <param name="Code">The matrix, its field and the file's claims.</param>
internal sealed record CodeInFile(string Place, WrittenCode Code);

/// <summary>Reads the codes in files. What cannot be read is reported with its place, and the rest still comes.</summary>
internal sealed class CodeFiles(Terminal terminal, ReadOptions options)
{
    /// <summary>BadInput once anything has been reported. A command must fold this into its own status.</summary>
    public ExitStatus Status { get; private set; }

    /// <summary>The codes of each file in turn; - is standard input. It stops early on Ctrl-C.</summary>
    public IEnumerable<CodeInFile> Read(params string[] paths)
    {
        foreach (string path in paths)
        {
            string name = path == "-" ? "standard input" : Messages.Clean(path, 4096);
            if (Load(path, name) is not string text)
                continue;
            bool any = false;
            foreach (WrittenCode code in CodeReader.Read(text, options))
            {
                if (terminal.Interrupt.IsCancellationRequested)
                    yield break;
                any = true;
                if (Evaluate(code, name) is CodeInFile good)
                    yield return good;
            }
            if (!any)
                Refuse(name, string.IsNullOrWhiteSpace(text) ? "The file is empty." : "There is no code or matrix in the file.");
        }
    }

    /// <summary>Reports a code that the command cannot use.</summary>
    public void Refuse(string place, string reason)
    {
        terminal.Complain(place + ": " + reason);
        Status = ExitStatus.BadInput;
    }

    private string? Load(string path, string name)
    {
        try
        {
            if (path == "-")
                return ReadInput();
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return TextDecoding.ReadAll(stream);
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException
            or ArgumentException)
        {
            Refuse(name, failure switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "There is no such file.",
                UnauthorizedAccessException =>
                    Directory.Exists(path) ? "This is a folder, not a file." : "Permission to read it is denied.",
                _ => failure.Message,
            });
            return null;
        }
    }

    // On another thread, so that Ctrl-C ends the wait for input that never comes.
    private string ReadInput() =>
        Task.Run(() => TextDecoding.ReadAll(terminal.OpenInput())).WaitAsync(terminal.Interrupt).GetAwaiter().GetResult();

    private CodeInFile? Evaluate(WrittenCode code, string name)
    {
        try
        {
            FieldDispatch.Over(code.Field, new Evaluation(code));
        }
        catch (InputException refusal)
        {
            Refuse(name + ":" + (refusal is LineException fault ? fault.Line : code.Line).Text(), refusal.Message);
            return null;
        }
        var found = new CodeInFile(name + ":" + code.Line.Text(), code);
        if (code.Note is not null)
            terminal.Complain(found.Place + ": " + code.Note);
        return found;
    }

    private sealed class Evaluation(WrittenCode code) : IFieldWork<object>
    {
        public object Run<T>()
            where T : unmanaged, IFiniteField<T> => code.Matrix<T>();
    }
}
