using System.Runtime.InteropServices;
using Renderer.Cli;
using Renderer.Cli.Shell;

// Under Native AOT, the first contended lock reads these settings. If another thread is just then running their static
// constructors, both can spin for ever, so they are run while there is only one thread.
_ = AppContext.GetData("System.Threading.Lock.SpinCount");
_ = Environment.ProcessorCount;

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
