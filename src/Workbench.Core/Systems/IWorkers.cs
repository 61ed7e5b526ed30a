using System.Diagnostics;

namespace Workbench.Core.Systems;

/// <summary>
/// Both ends of a worker process. Nothing that a plugin prints, even from native code, gets into the pipes between
/// them, and nothing that it starts outlives the worker.
/// </summary>
internal interface IWorkers
{
    /// <summary>For the parent. The three standard streams must be redirected, and it must drain the errors.</summary>
    /// <exception cref="System.ComponentModel.Win32Exception">It cannot be started.</exception>
    (Process Process, WorkerPipes Pipes) Start(ProcessStartInfo start);

    /// <summary>For the worker, before it runs any plugin.</summary>
    WorkerPipes Enter();

    /// <summary>For either of them. It also ends all that the worker started.</summary>
    void Kill(Process worker);
}

internal sealed record WorkerPipes(Stream Jobs, Stream Replies);
