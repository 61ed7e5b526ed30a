using System.Diagnostics;

namespace Workbench.Core.Systems;

/// <summary>The pipes begin as standard input and output. The worker then keeps a private copy of each.</summary>
internal sealed class PosixWorkers : IWorkers
{
    private const int SigKill = 9;
    private const int StandardOutput = 1,
        StandardError = 2;

    public (Process Process, WorkerPipes Pipes) Start(ProcessStartInfo start)
    {
        var process = Process.Start(start)!;
        return (process, new WorkerPipes(process.StandardInput.BaseStream, process.StandardOutput.BaseStream));
    }

    public WorkerPipes Enter()
    {
        var pipes = new WorkerPipes(Console.OpenStandardInput(), Console.OpenStandardOutput());
        _ = Libc.dup2(StandardError, StandardOutput);

        // In a group of its own, Ctrl+C reaches only the parent, and one signal ends all that the worker started.
        _ = Libc.setpgid(0, 0);
        return pipes;
    }

    public void Kill(Process worker)
    {
        _ = Libc.kill(-worker.Id, SigKill);
        worker.Kill();
    }
}
