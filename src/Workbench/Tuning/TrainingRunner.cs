using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Store;
using Workbench.Verifying;

namespace Workbench.Tuning;

/// <summary>
/// Answers the races from the store, and runs what it lacks. As the races ask for the same trials each time, a tuning
/// that was stopped finds its way back through the stored ones.
/// </summary>
internal sealed class TrainingRunner(
    WorkerPool pool,
    StoreWriter store,
    WorkerOptions options,
    bool retryFailed,
    IUserOutput output
)
{
    private readonly HashSet<string> ran = [];
    private int stored;

    /// <param name="tunings">They race side by side, so that more workers have something to do.</param>
    /// <param name="most">The runs that they may make in all.</param>
    /// <param name="progress">Who watches.</param>
    /// <param name="cancel">Ends the tuning; only the trials under way are lost.</param>
    public void Run(
        IReadOnlyList<AlgorithmTuning> tunings,
        int most,
        ITuningProgress progress,
        CancellationToken cancel
    )
    {
        using var kept = new KeptWorkers();
        var starts = tunings.ToDictionary(
            tuning => tuning.Algorithm.Label,
            tuning => tuning.Algorithm.Configure(tuning.Algorithm.Start).Algorithm
        );
        using var verifier = new Verifier(pool, store, options, output, cancel)
        {
            SubjectOf = trial => starts[trial.Algorithm.Record.Label],
        };
        using var rounds = SideBySide(tunings).Select(Unanswered).Where(round => round.Count > 0).GetEnumerator();
        var hasMore = rounds.MoveNext();
        progress.Follow(hasMore ? most - stored : 0, stored, report =>
        {
            for (; hasMore; hasMore = rounds.MoveNext())
                RunRound(rounds.Current, verifier, options with { Kept = kept }, report, cancel);
        });

        List<TrainingRun> Unanswered(List<TrainingRun> round)
        {
            cancel.ThrowIfCancellationRequested();
            verifier.Before(round.ConvertAll(run => run.Trial));
            return round.FindAll(run => !TryAnswer(run));
        }
    }

    private static IEnumerable<List<TrainingRun>> SideBySide(IReadOnlyList<AlgorithmTuning> tunings)
    {
        var running = tunings.Select(tuning => tuning.Rounds().GetEnumerator()).ToList();
        while (running.Count > 0)
        {
            running.RemoveAll(rounds => !rounds.MoveNext());
            yield return [.. running.SelectMany(rounds => rounds.Current)];
        }
    }

    private bool TryAnswer(TrainingRun run)
    {
        var key = run.Trial.Key;
        if (store.Find(key, run.Trial.Slot) is not var (record, detail))
            return false;
        if (retryFailed && record.Status != TrialStatus.Ok && !ran.Contains(key))
            return false;
        run.End(record, detail);
        stored++;
        return true;
    }

    // The races hear of a trial only once it has been checked, and scored if its objective is noisy.
    private void RunRound(
        List<TrainingRun> round,
        Verifier verifier,
        WorkerOptions kept,
        Action<TrialStatus> report,
        CancellationToken cancel
    )
    {
        // Two labels may ask for one trial.
        var trials = round.Select(run => run.Trial).DistinctBy(trial => trial.Key).ToList();
        List<(PlannedTrial Trial, TrialResult Result)> killed = [];
        verifier.CheckJournals(trials);
        pool.Run(trials.ConvertAll(verifier.Prepared), kept, giveUpRule: null, Store, cancel);
        if (killed is [var first, ..])
            throw new TrialsKilledException(killed.Count, first.Trial, first.Result);
        if (verifier.After(trials))
            throw new StalePlanException("the races so far rest on trials that no longer hold; tune again");
        foreach (var run in round)
        {
            var (record, detail) = store.Find(run.Trial.Key, run.Trial.Slot)!.Value;
            run.End(record, detail);
        }

        void Store(IReadOnlyList<(PlannedTrial Trial, TrialResult Result)> batch)
        {
            var byKill = batch.ToLookup(item => item.Result.Cause == TrialCause.Killed);
            killed.AddRange(byKill[true]);
            store.Add(byKill[false].Select(item => (item.Result.ToRecord(item.Trial), item.Result.Detail)));
            foreach (var (trial, result) in byKill[false])
            {
                ran.Add(trial.Key);
                options.Journals?.Settle(trial, result);
                report(result.Status);
            }
        }
    }
}
