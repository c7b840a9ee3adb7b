namespace FieldGen.Cli.Shell;

/// <summary>One line of progress, redrawn in place on a terminal and absent elsewhere.</summary>
internal sealed class StatusLine(Terminal terminal) : IDisposable
{
    private const string EraseLine = "\r\e[K", StopWrapping = "\e[?7l", ResumeWrapping = "\e[?7h";
    private const double Minute = 60, Hour = 60 * Minute, Day = 24 * Hour, Year = 365.25 * Day;
    private readonly Lock gate = new();
    private bool shown;

    public static string Bar(double fraction)
    {
        const int Width = 12;
        int filled = (int)(Math.Clamp(fraction, 0, 1) * Width);
        return new string('█', filled) + new string('░', Width - filled);
    }

    public static string Duration(double seconds) => seconds switch
    {
        < 1 => $"{seconds:0.00} s",
        < 100 => $"{seconds:0.0} s",
        < 100 * Minute => $"{seconds / Minute:0} min",
        < 2 * Day => $"{seconds / Hour:0.0} h",
        < 730 * Day => $"{seconds / Day:0} days",
        _ => $"{seconds / Year:G2} years",
    };

    public void Show(string text)
    {
        if (!terminal.ErrorIsLive)
            return;
        lock (gate)
        {
            terminal.Error.Write(EraseLine + StopWrapping + text + ResumeWrapping);
            shown = true;
        }
    }

    /// <summary>Removes the line, as must be done before anything else is printed.</summary>
    public void Clear()
    {
        lock (gate)
        {
            if (shown)
                terminal.Error.Write(EraseLine);
            shown = false;
        }
    }

    public void Dispose() => Clear();
}
