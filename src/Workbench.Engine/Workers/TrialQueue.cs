using System.Collections.Concurrent;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>The trials that wait and those that have finished, shared by the threads that feed the workers.</summary>
internal sealed class TrialQueue(IEnumerable<PlannedTrial> trials, GiveUpRule? giveUpRule, CancellationToken cancel)
    : IDisposable
{
    // If the store falls behind, the workers wait for it.
    private const int MostUnstored = 4096;

    private readonly Stack<PlannedTrial> waiting = new(trials.Reverse());

    // Spare workers run ahead of the give-up rule. Their results wait for it, and count only if one worker would have
    // run them too.
    private readonly List<(PlannedTrial Trial, TrialResult Result)> undecided = [];
    private readonly Lock gate = new();
    private readonly TaskCompletionSource completed = new();

    public BlockingCollection<(PlannedTrial Trial, TrialResult Result)> Finished { get; } = new(MostUnstored);

    /// <summary>The next trial to run, provided that more than <paramref name="reserve"/> are waiting.</summary>
    public PlannedTrial? Take(int reserve = 0)
    {
        lock (gate)
        {
            while (waiting.Count > reserve)
            {
                var trial = waiting.Pop();
                if (giveUpRule?.InsteadOf(trial) is not { } notRun)
                    return trial;
                Finished.Add((trial, notRun), cancel);
            }
            return null;
        }
    }

    /// <summary>Takes back trials that a worker was sent but never began.</summary>
    public void Return(IEnumerable<PlannedTrial> unbegun)
    {
        lock (gate)
        {
            foreach (var trial in unbegun.Reverse())
                waiting.Push(trial);
        }
    }

    public void Finish(PlannedTrial trial, TrialResult result)
    {
        lock (gate)
        {
            var isOfSample = giveUpRule?.Note(trial, result) ?? false;
            if (!TryHandOver(trial, result))
                undecided.Add((trial, result));
            if (isOfSample)
                undecided.RemoveAll(early => TryHandOver(early.Trial, early.Result));
        }
    }

    /// <summary>Says that no more trials will finish.</summary>
    public void Complete()
    {
        Finished.CompleteAdding();
        completed.TrySetResult();
    }

    /// <summary>Waits for as long as the time, and says whether the queue was completed or cancelled.</summary>
    public bool AwaitEnd(TimeSpan time)
    {
        try
        {
            return completed.Task.Wait(time, cancel);
        }
        catch (OperationCanceledException)
        {
            return true;
        }
    }

    public void Dispose() => Finished.Dispose();

    private bool TryHandOver(PlannedTrial trial, TrialResult result)
    {
        if (giveUpRule?.IsDecided(trial) == false)
            return false;
        Finished.Add((trial, giveUpRule?.InsteadOf(trial) ?? result), cancel);
        return true;
    }
}
