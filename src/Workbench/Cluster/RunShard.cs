using Workbench.Cluster.Shards;
using Workbench.Cluster.Submitting;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Cluster;

/// <summary>
/// Runs one shard of a plan into a store of its own, under the output folder that it shares with the others.
/// </summary>
internal sealed class RunShard(
    Loader loader,
    Confirmations confirmations,
    RunReasons reasons,
    FolderSurvey survey,
    ExperimentRunner runner,
    IRunProgress progress,
    IInterruption interruption,
    FolderClaim claim
)
{
    /// <param name="request">What to run.</param>
    /// <param name="shard">Which part of it.</param>
    /// <param name="submission">Its copies of the manifest and the plugins stand for the originals.</param>
    /// <returns>The shard's trials.</returns>
    public IReadOnlyList<TrialRecord> Execute(RunRequest request, Shard shard, Submission? submission)
    {
        var output = request.Folder;
        var plan = submission?.Plan(request.Manifest.Path, loader)
            ?? confirmations.AppliedTo(loader.Plan(request.Manifest), request.Work);
        if (submission is null)
            FolderClaim.Check(output);
        claim.WarnIfUnlocked(output);
        var assigned = Sharding.Assign(plan.Trials, shard.Count);
        var share = new Share(Sharding.ShareOf(plan.Trials, assigned, shard), shard.FolderIn(output));

        // A submission has been surveyed, and the folder's store holds its loans and all that earlier shards finished.
        var outlook = submission is null || reasons.IsWanted ? survey.OfShare(plan, request.Work, share) : null;
        using var store = StoreWriter.Open(share.Folder);
        store.SetPlan(plan.Experiment, plan.Slots, index => assigned[index] == shard.Number);
        AdoptEarlierWork(store, share, output, submission is null ? OtherSplits(output, shard) : []);
        foreach (var loan in outlook?.Loans ?? [])
            loan.CopyTo(store);

        Run(request, plan, shard, share, store);
        using var stored = StoreReader.Open(share.Folder);
        return stored.Results.Trials;
    }

    // Shards of the same count are left alone: they have other trials, and a thousand tasks must not each open a
    // thousand stores.
    private static IEnumerable<string> OtherSplits(string output, Shard shard) =>
        ShardFolders.In(output).Where(folder => Shard.OfFolder(folder)?.Count != shard.Count);

    private static void AdoptEarlierWork(StoreWriter store, Share share, string output, IEnumerable<string> shards)
    {
        using (var merged = StoreSource.Open(output))
        {
            if (merged is not null)
                Adopt(merged);
        }
        foreach (var folder in shards)
            ShardFolders.TryRead(folder, Adopt);

        void Adopt(StoreSource source) => store.Adopt(source, share.Trials.Select(trial => trial.Key));
    }

    private void Run(RunRequest request, Plan plan, Shard shard, Share share, StoreWriter store)
    {
        var header = store.Header() ?? throw new InvalidOperationException("The plan was just set.");
        var start = new ShardProgress(shard, header.Digest, header.Trials, share.Trials.Count) { Stamp = header.Stamp };

        // A shard sees too few of an algorithm's trials to give up on it: the results would depend on the split.
        var options = request.OptionsFor(plan) with { GiveUp = false, Journals = new JournalFolder(request.Folder) };
        var soFar = start.Counting(share.Trials, store.Finished(), request.RetryFailed);
        using (var written = new ShardProgressWriter(soFar, request.Folder, progress))
            interruption.Guard(cancel =>
                runner.Run(share.Trials, store, options, request.RetryFailed, written, cancel)
            );
        start.Counting(share.Trials, store.Finished(), retryFailed: false).Write(request.Folder);
    }
}
