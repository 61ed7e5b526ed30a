using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;

namespace Workbench.Core.Systems;

/// <summary>
/// Jobs and replies have pipes of their own. Standard output cannot be taken back on Windows, since each C runtime in
/// the process keeps its own note of it; and a waiting read of standard input can keep such a runtime from loading.
/// </summary>
internal sealed class WindowsWorkers : IWorkers
{
    private const string HandlesVariable = "WORKBENCH_WORKER_PIPES";
    private const uint Inherited = 1;
    private const uint NoErrorDialogues = 0x8003;
    private const int PipeBytes = 64 * 1024;

    // A worker that inherited another's end of a pipe would hide that other's death.
    private readonly Lock starting = new();

    // Never closed: Windows does that when the worker ends, however it ends, and so ends its children.
    private static WindowsJob? ownJob;

    public (Process Process, WorkerPipes Pipes) Start(ProcessStartInfo start)
    {
        lock (starting)
        {
            var jobs = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable, PipeBytes);
            var replies = new AnonymousPipeServerStream(PipeDirection.In, HandleInheritability.Inheritable, PipeBytes);
            try
            {
                start.Environment[HandlesVariable] =
                    $"{jobs.GetClientHandleAsString()} {replies.GetClientHandleAsString()}";
                var process = Process.Start(start)!;
                process.StandardInput.Dispose();
                var output = process.StandardOutput.BaseStream;
                new Thread(() => Discard(output)) { IsBackground = true }.Start();
                return (process, new WorkerPipes(jobs, replies));
            }
            finally
            {
                jobs.DisposeLocalCopyOfClientHandle();
                replies.DisposeLocalCopyOfClientHandle();
            }
        }
    }

    public WorkerPipes Enter()
    {
        ownJob ??= new WindowsJob(Process.GetCurrentProcess());
        _ = Kernel32.SetErrorMode(NoErrorDialogues);
        Console.CancelKeyPress += (_, press) => press.Cancel = true;

        var handles = Environment.GetEnvironmentVariable(HandlesVariable)?.Split(' ')
            ?? throw new IOException("a worker can be started only by Workbench itself");
        Environment.SetEnvironmentVariable(HandlesVariable, null);
        return new WorkerPipes(Open(PipeDirection.In, handles[0]), Open(PipeDirection.Out, handles[1]));
    }

    public void Kill(Process worker)
    {
        try
        {
            worker.Kill();
        }
        catch (Win32Exception)
        {
            // Windows refuses to end a process that is already on its way out.
        }
    }

    private static AnonymousPipeClientStream Open(PipeDirection direction, string handle)
    {
        var pipe = new AnonymousPipeClientStream(direction, handle);
        Kernel32.SetHandleInformation(pipe.SafePipeHandle, Inherited, 0);
        return pipe;
    }

    private static void Discard(Stream output)
    {
        try
        {
            using (output)
                output.CopyTo(Stream.Null);
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException)
        {
            // The worker is gone, and so is its output.
        }
    }
}
