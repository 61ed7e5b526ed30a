using System.Collections.Concurrent;

namespace Workbench.Engine.Workers;

/// <summary>
/// Keeps workers alive from one batch of trials to the next, for a caller whose batches are many and small. All the
/// batches must have the same options.
/// </summary>
internal sealed class KeptWorkers : IDisposable
{
    private readonly CancellationTokenSource ending = new();
    private readonly ConcurrentStack<IWorker> idle = [];

    /// <summary>An idle worker, or else a new one, which is given the token that ends it.</summary>
    public IWorker Take(Func<CancellationToken, IWorker> start) =>
        idle.TryPop(out var worker) ? worker : start(ending.Token);

    public void Keep(IWorker worker) => idle.Push(worker);

    /// <summary>Ends all workers at once, busy or not. No batch may follow.</summary>
    public void Abort() => ending.Cancel();

    public void Dispose()
    {
        while (idle.TryPop(out var worker))
            worker.Dispose();
        ending.Dispose();
    }
}
