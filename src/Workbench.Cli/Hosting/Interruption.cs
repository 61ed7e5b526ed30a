using System.Runtime.InteropServices;
using Microsoft.Extensions.Hosting;
using Workbench.Interaction;

namespace Workbench.Cli.Hosting;

/// <summary>
/// Turns Ctrl+C and SIGTERM into an orderly stop while there is something to stop. At other times they just end the
/// tool.
/// </summary>
internal sealed class Interruption(IHostApplicationLifetime lifetime) : IInterruption
{
    public void Guard(Action<CancellationToken> work)
    {
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        work(lifetime.ApplicationStopping);
    }

    private void Stop(PosixSignalContext signal)
    {
        // A second signal is not held back.
        signal.Cancel = !lifetime.ApplicationStopping.IsCancellationRequested;
        lifetime.StopApplication();
    }
}
