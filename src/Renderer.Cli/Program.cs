using System.Runtime.InteropServices;
using Renderer.Cli;
using Renderer.Cli.Shell;

using var interruption = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return (int)Application.Run(args, Terminal.OfProcess(), interruption.Token);

void Interrupt(PosixSignalContext signal)
{
    // A second signal is left to end the process at once.
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}
