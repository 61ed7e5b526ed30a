using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Store;
using Workbench.Verifying;

namespace Workbench.Running;

/// <summary>Brings a store up to date with a plan, by running only what it lacks.</summary>
internal sealed class ExperimentRunner(WorkerPool pool, IUserOutput output)
{
    // Code that is found to have changed after so many tries is changing all the time.
    private const int MostRounds = 3;

    /// <param name="trials">The plan's trials, or a share of them, in manifest order.</param>
    /// <param name="store">Where results go.</param>
    /// <param name="options">How to run them.</param>
    /// <param name="retryFailed">Whether stored trials that failed or timed out run again.</param>
    /// <param name="progress">Who watches.</param>
    /// <param name="cancel">Ends the run; only the trials under way are lost.</param>
    /// <exception cref="TrialsKilledException">All trials have had their turn, but the system ended some.</exception>
    public void Run(
        IReadOnlyList<PlannedTrial> trials,
        StoreWriter store,
        WorkerOptions options,
        bool retryFailed,
        IRunProgress progress,
        CancellationToken cancel
    )
    {
        if (store.Damaged > 0)
            output.Warn(
                $"the store is damaged: {Count(store.Damaged, "trial")} had a wrong checksum, and will run again"
            );
        using var verifier = new Verifier(pool, store, options, output, cancel)
        {
            EarlierPlatform = store.EarlierPlatform ?? Planner.Machine,
        };
        verifier.Before(trials);
        for (var round = 1; ; round++)
        {
            var finished = store.Finished();
            if (retryFailed && round == 1)
                finished = finished.Where(trial => trial.Value == TrialStatus.Ok).ToDictionary();
            var pending = trials.Where(trial => !finished.ContainsKey(trial.Key)).ToList();
            verifier.CheckJournals(pending.DistinctBy(trial => trial.Key));
            RunMissing([.. trials.Select(verifier.Prepared)], finished, store, options, progress, cancel);
            if (!verifier.After(pending))
                break;
            if (round == MostRounds)
                throw new StalePlanException(
                    "your code keeps changing while its trials run; run again once it stays as it is"
                );
        }
        store.Tidy();
    }

    private void RunMissing(
        IReadOnlyList<PlannedTrial> trials,
        Dictionary<string, TrialStatus> finished,
        StoreWriter store,
        WorkerOptions options,
        IRunProgress progress,
        CancellationToken cancel
    )
    {
        var giveUpRule = options.GiveUp ? new GiveUpRule(trials, finished) : null;

        // Long trials go first, so that none is left running alone at the end; those on one problem instance stay
        // together.
        var grouped = trials
            .Where(trial => !finished.ContainsKey(trial.Key))
            .GroupBy(trial => trial.Problem)
            .OrderByDescending(group => group.First().Cost)
            .SelectMany(group => group);
        var pending = (giveUpRule?.FirstTrials ?? [])
            .Where(trial => !finished.ContainsKey(trial.Key))
            .Concat(grouped)
            .DistinctBy(trial => trial.Key)
            .ToList();

        var stored = trials.Count(trial => finished.ContainsKey(trial.Key));
        List<(PlannedTrial Trial, TrialResult Result)> killed = [];
        progress.Follow(pending, stored, report =>
            pool.Run(pending, options, giveUpRule, batch => Store(batch, report), cancel)
        );
        if (killed is [var first, ..])
            throw new TrialsKilledException(killed.Count, first.Trial, first.Result);

        void Store(
            IReadOnlyList<(PlannedTrial Trial, TrialResult Result)> batch,
            Action<PlannedTrial, TrialStatus> report
        )
        {
            var byKill = batch.ToLookup(item => item.Result.Cause == TrialCause.Killed);
            killed.AddRange(byKill[true]);
            store.Add(byKill[false].Select(item => (item.Result.ToRecord(item.Trial), item.Result.Detail)));
            foreach (var (trial, result) in byKill[false])
            {
                options.Journals?.Settle(trial, result);
                report(trial, result.Status);
            }
        }
    }
}
