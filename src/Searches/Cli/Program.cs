using System.Runtime.InteropServices;
using FieldGen.Cli;
using FieldGen.Cli.Shell;

using var interrupt = new CancellationTokenSource();
using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

return (int)Tool.Run(args, new Terminal(Console.OpenStandardInput, Console.Out, Console.Error)
{
    OutIsLive = !Console.IsOutputRedirected,
    ErrorIsLive = !Console.IsErrorRedirected,
    Interrupt = interrupt.Token,
});

// The first signal asks the command to finish; a second Ctrl-C ends the process at once.
void Interrupt(PosixSignalContext context)
{
    context.Cancel = context.Signal == PosixSignal.SIGTERM || !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}
