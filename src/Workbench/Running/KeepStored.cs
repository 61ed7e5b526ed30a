using Workbench.Cluster.Shards;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Interaction;

namespace Workbench.Running;

/// <summary>
/// Keeps the stored trials of each algorithm or objective whose code has changed, if a sample gives the same bits.
/// </summary>
internal sealed class KeepStored(WorkerPool pool, IInterruption interruption, IUserOutput output)
{
    /// <returns>The plan, with the keys of the trials that are kept. Nothing is written.</returns>
    public Plan Execute(Plan plan, string folder, WorkerOptions options)
    {
        using var store = RunReasons.EarlierResults(folder);
        if (store is null)
            return plan;
        var earlier = store.Results;
        var stored = earlier
            .Trials.Where(trial => trial.Status == TrialStatus.Ok)
            .DistinctBy(trial => trial.Key)
            .ToDictionary(trial => trial.Key);
        var finished = ShardFolders.Finished(folder);
        var pending = plan.Trials.Where(trial => !finished.ContainsKey(trial.Key)).ToList();
        var lineage = Lineage.Of(plan.Experiment);
        List<CodeAlias> aliases = [.. lineage.Aliases];

        var undecided = new Queue<CodeAlias>(KeyedCode.Changes(earlier.Experiment, plan));
        while (undecided.TryDequeue(out var change))
        {
            // Trials in which nothing else has changed are the better witnesses.
            var sample = Sample(change, pending, new AliasedKeys([.. aliases, change]), stored);
            if (sample.Count == 0)
                sample = Sample(change, pending, new AliasedKeys([.. aliases, change, .. undecided]), stored);
            if (sample.Count > 0 && Repeats(change, sample, earlier, options))
                aliases.Add(change with { Replayed = sample.Count });
        }
        return (lineage with { Aliases = aliases }).Rekeyed(plan);
    }

    /// <summary>One stored trial for each pair of an algorithm and a problem that rests on the changed code.</summary>
    private static Dictionary<PlannedTrial, TrialRecord> Sample(
        CodeAlias change,
        List<PlannedTrial> pending,
        AliasedKeys keys,
        Dictionary<string, TrialRecord> stored
    )
    {
        var use = new CodeUse(change.Plugin, change.Id, change.Code);
        return pending
            .GroupBy(trial => (trial.Algorithm, trial.Problem))
            .Where(runs => CodeUse.In(runs.First()).Contains(use))
            .SelectMany(runs => runs.Where(trial => stored.ContainsKey(keys.Of(trial))).Take(1))
            .DistinctBy(trial => (trial.Algorithm, trial.Problem.Label, trial.Problem.Spec.Dimension))
            .ToDictionary(trial => trial, trial => stored[keys.Of(trial)]);
    }

    private static bool IsSame(TrialResult now, TrialRecord before, TrialDetail detail) =>
        now.Status == TrialStatus.Ok
        && (now.Evaluations, now.NaNs, now.ConstraintChecks)
            == (before.Evaluations, before.NaNs, before.ConstraintChecks)
        && (now.Best, now.Error, now.Violation) == (before.Best, before.Error, before.Violation)
        && Bits(now.Detail).SequenceEqual(Bits(detail));

    // Release 1.0.0 stored no constraints' values, and the violation stands for them.
    private static byte[] Bits(TrialDetail detail) => DetailBlobs.Encode(detail with { Constraints = [] });

    private bool Repeats(
        CodeAlias change,
        Dictionary<PlannedTrial, TrialRecord> sample,
        ResultSet earlier,
        WorkerOptions options
    )
    {
        output.Inform($"Replaying {Phrases.Count(sample.Count, "stored trial")} of {change.Id}.");
        var differing = 0;
        interruption.Guard(cancel => pool.Run([.. sample.Keys], options, giveUpRule: null, Compare, cancel));
        if (differing == 0)
            output.Inform($"The same bits: the stored trials of {change.Id} are kept, and the report will say so.");
        else
            output.Warn(
                $"the stored trials of {change.Id} are not kept: {differing} of {sample.Count} came out otherwise"
            );
        return differing == 0;

        void Compare(IReadOnlyList<(PlannedTrial Trial, TrialResult Result)> batch) =>
            differing += batch.Count(each =>
                !IsSame(each.Result, sample[each.Trial], earlier.DetailOf(sample[each.Trial]))
            );
    }
}
