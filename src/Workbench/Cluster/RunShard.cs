using Workbench.Cluster.Shards;
using Workbench.Core.Records;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Cluster;

/// <summary>Runs one share of the trials into a store of its own, for a later merge.</summary>
internal sealed class RunShard(
    Loader loader,
    RunReasons reasons,
    FolderSurvey survey,
    ExperimentRunner runner,
    IRunProgress progress,
    IInterruption interruption,
    FolderClaim claim
)
{
    /// <returns>The shard's trials.</returns>
    public IReadOnlyList<TrialRecord> Execute(RunRequest request, Shard shard)
    {
        var plan = request.LoadPlan(loader);
        if (request.Submission is null)
            FolderClaim.Check(request.Folder);
        claim.WarnIfUnlocked(request.Folder);

        // A submission has been surveyed, and its loans are in the folder's store.
        var outlook = request.Submission is null || reasons.IsWanted ? survey.OfShard(plan, request.Work, shard) : null;
        var shardRunner = new ShardRunner(runner, plan, shard, request.Folder)
        {
            RetryFailed = request.RetryFailed,
            Loans = outlook?.Loans ?? [],
            IsGathered = request.Submission is not null,
        };
        interruption.Guard(cancel => shardRunner.Run(request.OptionsFor(plan), progress, cancel));

        using var stored = StoreReader.Open(shard.FolderIn(request.Folder));
        return stored.Results.Trials;
    }
}
