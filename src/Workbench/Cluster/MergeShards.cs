using Workbench.Cluster.Merging;
using Workbench.Cluster.Shards;
using Workbench.Core.Records;
using Workbench.Interaction;
using Workbench.Publishing;
using Workbench.Store;

namespace Workbench.Cluster;

/// <param name="Trials">Those that have finished.</param>
/// <param name="Missing">Those that have not.</param>
/// <param name="Unfinished">The shards that have trials left to run, as far as is known.</param>
/// <param name="Publication">Null if no trial has finished.</param>
internal sealed record MergeOutcome(
    IReadOnlyList<TrialRecord> Trials,
    IReadOnlyList<TrialSlot> Missing,
    IReadOnlyList<Shard> Unfinished,
    Publication? Publication
);

/// <summary>Joins shards into one store, and publishes what they hold.</summary>
internal sealed class MergeShards(Publisher publisher, FolderClaim claim, IUserOutput output)
{
    public MergeOutcome Execute(IReadOnlyList<string> sources, string target, bool withReport, Action<int> onMerged)
    {
        FolderClaim.CheckFiles(target);
        using var merger = new Merger(target, output.Warn);
        var unfinished = merger.Merge(sources);
        claim.WarnIfUnlocked(target);
        using var stored = StoreReader.Open(target);
        var results = stored.CountedResults;
        onMerged(results.Trials.Count);
        var publication = results.Trials.Count > 0 ? publisher.Publish(results, target, withReport) : null;
        return new MergeOutcome(results.Trials, results.Missing, unfinished, publication);
    }
}
