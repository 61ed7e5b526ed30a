using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>
/// Runs trials on worker processes, one trial at a time in each, and replaces a worker that a trial has left unfit.
/// </summary>
internal sealed class WorkerPool(WorkerCommand command)
{
    // A short trial would leave its worker idle while the next is fetched, so then some are sent ahead, many in one
    // message.
    private const int MostSentAhead = 16,
        FewestSentAhead = 3;
    private static readonly TimeSpan ShortTrial = TimeSpan.FromMilliseconds(20);

    /// <summary>
    /// Runs the trials in about the order given, and calls <paramref name="finished"/> on this thread as they end.
    /// </summary>
    /// <exception cref="OperationCanceledException">
    /// It was cancelled. Trials that had succeeded were handed over first.
    /// </exception>
    public void Run(
        IReadOnlyList<PlannedTrial> trials,
        WorkerOptions options,
        GiveUpRule? giveUpRule,
        Action<IReadOnlyList<(PlannedTrial Trial, TrialResult Result)>> finished,
        CancellationToken cancel
    )
    {
        if (trials.Count == 0)
            return;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        using var queue = new TrialQueue(trials, giveUpRule, stop.Token);
        var count = options.InProcess ? 1 : Math.Min(options.Workers, trials.Count);
        var running = count;
        Exception? fault = null;
        var threads = Enumerable
            .Range(0, count)
            .Select(_ => new Thread(RunUntilQueueIsEmpty) { IsBackground = true })
            .ToList();
        threads.ForEach(thread => thread.Start());
        try
        {
            ResultBatches.HandOver(queue, finished, stop.Token);
        }
        finally
        {
            stop.Cancel();
            if (!queue.Finished.IsAddingCompleted)
                options.Kept?.Abort();
            if (!options.InProcess)
                threads.ForEach(thread => thread.Join());
        }
        cancel.ThrowIfCancellationRequested();
        if (fault is not null)
            ExceptionDispatchInfo.Throw(fault);

        void RunUntilQueueIsEmpty()
        {
            try
            {
                while (queue.Take() is { } first)
                    RunOnOneWorker(first, queue, options, stop.Token);
                if (Interlocked.Decrement(ref running) == 0)
                    queue.Complete();
            }
            catch (Exception e) when (e is not ObjectDisposedException)
            {
                if (!stop.IsCancellationRequested && Interlocked.CompareExchange(ref fault, e, null) is null)
                    stop.Cancel();
            }
            catch (ObjectDisposedException)
            {
                // A trial in this process outlasted the run that was cancelled.
            }
        }
    }

    /// <summary>Starts a worker and feeds it until it must be replaced or no trial is left.</summary>
    private void RunOnOneWorker(PlannedTrial first, TrialQueue queue, WorkerOptions options, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var kept = first.NeedsCleanStart ? null : options.Kept;
        var worker = kept?.Take(Start) ?? Start(stop);
        var isFit = false;
        try
        {
            isFit = Feed(worker, first, queue, options);
        }
        finally
        {
            if (isFit && kept is not null)
                kept.Keep(worker);
            else
                worker.Dispose();
        }

        IWorker Start(CancellationToken end) =>
            options.InProcess ? new InProcessWorker(options.Journals) : new WorkerProcess(command, options, end);
    }

    /// <returns>Whether the worker is fit for more.</returns>
    private static bool Feed(IWorker worker, PlannedTrial first, TrialQueue queue, WorkerOptions options)
    {
        var underWay = new Queue<PlannedTrial>([first]);
        worker.Send([first]);
        while (underWay.TryDequeue(out var trial))
        {
            var started = Stopwatch.GetTimestamp();
            var result = worker.Receive();
            queue.Finish(trial, result);
            if (result.NeedsNewWorker || trial.NeedsCleanStart)
            {
                queue.Return(underWay);
                return false;
            }

            var isShort = result.Status == TrialStatus.Ok && Stopwatch.GetElapsedTime(started) < ShortTrial;
            if (underWay.Count <= FewestSentAhead)
                worker.Send(TakeNextTrials(underWay, isShort ? trial : null, queue, options.Workers));
        }
        return true;
    }

    // Only trials like the short one just timed are sent ahead, and never the last few, which another worker may be
    // free for.
    private static List<PlannedTrial> TakeNextTrials(
        Queue<PlannedTrial> underWay,
        PlannedTrial? shortTrial,
        TrialQueue queue,
        int workers
    )
    {
        List<PlannedTrial> added = [];
        while (underWay.Count == 0 || MaySendAhead(underWay, shortTrial))
        {
            if (queue.Take(reserve: underWay.Count * workers) is not { } next)
                break;
            if (next.NeedsCleanStart)
            {
                queue.Return([next]);
                break;
            }
            underWay.Enqueue(next);
            added.Add(next);
        }
        return added;
    }

    private static bool MaySendAhead(Queue<PlannedTrial> underWay, PlannedTrial? shortTrial) =>
        shortTrial is not null && underWay.Count < MostSentAhead && underWay.All(sent => IsLike(sent, shortTrial));

    private static bool IsLike(PlannedTrial a, PlannedTrial b) => a.Algorithm == b.Algorithm && a.Problem == b.Problem;
}
