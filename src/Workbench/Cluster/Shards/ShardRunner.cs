using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Cluster.Shards;

/// <summary>
/// Runs one shard of a plan into a store of its own, under the output folder that it shares with the others.
/// </summary>
internal sealed class ShardRunner(ExperimentRunner runner, Plan plan, Shard shard, string output)
{
    public bool RetryFailed { get; init; }
    public IReadOnlyList<Loan> Loans { get; init; } = [];

    /// <summary>
    /// Whether the output folder's store already holds all that earlier shards finished, as it does after a submission.
    /// </summary>
    public bool IsGathered { get; init; }

    public void Run(WorkerOptions options, IRunProgress progress, CancellationToken cancel)
    {
        var assigned = Sharding.Assign(plan.Trials, shard.Count);
        var share = Sharding.ShareOf(plan.Trials, assigned, shard);
        using var store = StoreWriter.Open(shard.FolderIn(output));
        store.SetPlan(plan.Experiment, plan.Trials.Select(trial => (trial.Key, trial.Slot)), index =>
            assigned[index] == shard.Number
        );
        AdoptEarlierWork(store, share);
        foreach (var loan in Loans)
            loan.CopyTo(store);

        var header = store.Header() ?? throw new InvalidOperationException("The plan was just set.");
        var start = new ShardProgress(shard, header.Digest, header.Trials, share.Count) { Stamp = header.Stamp };
        using (
            var written = new ShardProgressWriter(
                start.Counting(share, store.Finished(), RetryFailed),
                output,
                progress
            )
        )
        {
            // A shard sees too few of an algorithm's trials to give up on it: the results would depend on the split.
            runner.Run(
                share,
                store,
                options with
                {
                    GiveUp = false,
                    Journals = new JournalFolder(output),
                },
                RetryFailed,
                written,
                cancel
            );
        }
        start.Counting(share, store.Finished(), retryFailed: false).Write(output);
    }

    // Shards of the same count are left alone: they have other trials, and a thousand tasks must not each open a
    // thousand stores.
    private void AdoptEarlierWork(StoreWriter store, List<PlannedTrial> share)
    {
        void Adopt(StoreSource source) => store.Adopt(source, share.Select(trial => trial.Key));

        using (var merged = StoreSource.Open(output))
        {
            if (merged is not null)
                Adopt(merged);
        }
        if (IsGathered)
            return;
        foreach (var folder in ShardFolders.In(output).Where(folder => Shard.OfFolder(folder)?.Count != shard.Count))
            ShardFolders.TryRead(folder, Adopt);
    }
}
