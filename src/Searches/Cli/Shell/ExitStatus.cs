namespace FieldGen.Cli.Shell;

/// <summary>How a command ended. Where several apply, the highest is reported.</summary>
internal enum ExitStatus
{
    Done = 0,

    /// <summary>A claim is false, or a target or proof was not reached in time.</summary>
    NotReached = 1,
    BadInput = 2,
    Interrupted = 130,
}

internal static class ExitStatuses
{
    public static ExitStatus Or(this ExitStatus status, ExitStatus other) => other > status ? other : status;
}
