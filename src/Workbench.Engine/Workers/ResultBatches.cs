using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>
/// Gathers finished trials into batches for the store, and holds back failures that a stop may have caused.
/// </summary>
internal static class ResultBatches
{
    // Results are handed over in batches, as each batch costs the store a flush to disk.
    private static readonly TimeSpan Pace = TimeSpan.FromMilliseconds(40);

    // Trials that pour in cost little to lose and much to store, so their batch may take several paces to fill.
    private const int PouringInOnePace = 16,
        MostPaces = 5;

    // A scheduler's signal may reach a worker just before it reaches us. A failure is believed only if no stop follows
    // it at once.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(100);

    // SIGTERM is seldom a trial's own doing, and on a crowded node ours may be long in coming.
    private static readonly TimeSpan GraceAfterSigterm = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Calls <paramref name="finished"/> with each batch, until the queue is done or the run is stopped.
    /// </summary>
    public static void HandOver(
        TrialQueue queue,
        Action<IReadOnlyList<(PlannedTrial, TrialResult)>> finished,
        CancellationToken stop
    )
    {
        while (!queue.Finished.IsCompleted && !stop.IsCancellationRequested)
        {
            List<(PlannedTrial Trial, TrialResult Result)> batch = [];
            AwaitBatch(queue);
            while (batch.Count < queue.Finished.BoundedCapacity && queue.Finished.TryTake(out var item))
                batch.Add(item);
            var grace = batch.Exists(item => item.Result.Cause == TrialCause.Terminated) ? GraceAfterSigterm : Grace;
            if (batch.Exists(item => item.Result.Status != TrialStatus.Ok) && stop.WaitHandle.WaitOne(grace))
                batch.RemoveAll(item => item.Result.Status != TrialStatus.Ok);
            if (batch.Count > 0)
                finished(batch);
        }

        if (queue.Finished.Where(item => item.Result.Status == TrialStatus.Ok).ToList() is [_, ..] rest)
            finished(rest);
    }

    private static void AwaitBatch(TrialQueue queue)
    {
        var finished = queue.Finished;
        for (var paces = 0; paces < MostPaces && finished.Count >= paces * PouringInOnePace; paces++)
        {
            if (finished.Count >= finished.BoundedCapacity / 4 || queue.AwaitEnd(Pace))
                return;
        }
    }
}
