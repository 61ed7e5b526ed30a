using Workbench.Cluster.Shards;
using Workbench.Cluster.Submitting;
using Workbench.Core.Files;
using Workbench.Store;

namespace Workbench.Cluster;

/// <summary>How far the work in an output folder has come. Finding out disturbs no run.</summary>
internal sealed record FolderStatus(int Trials, int Finished, int Failed)
{
    /// <summary>Empty if the folder's trials are not run in shards.</summary>
    public IReadOnlyList<ShardStatus> Shards { get; init; } = [];
    public IReadOnlyList<QueuedJob> Jobs { get; init; } = [];

    /// <summary>Whether a run, a shard or a job is at work or waiting.</summary>
    public bool IsActive { get; init; }

    /// <summary>Whether the folder's own store has all that its shards have finished.</summary>
    public bool IsMerged { get; init; }

    /// <exception cref="InputException">Nothing has been run or submitted there.</exception>
    public static FolderStatus Of(string output, IReadOnlyList<QueuedJob> jobs)
    {
        var folders = ShardFolders.In(output);
        var split = ShardProgress.Latest(folders);
        var running = folders.Where(FolderLock.IsTaken).Select(Shard.OfFolder).ToHashSet();
        var shards = Describe(split, running, jobs);
        var isActive = jobs.Count > 0 || running.Count > 0 || FolderLock.IsTaken(output);

        // While jobs are about, another machine may be writing the folder's store.
        using var store = split.Count > 0 && (jobs.Count > 0 || running.Count > 0) ? null : StoreSource.Open(output);
        var merged = store?.Merged();
        if (store is not null && split.All(shard => shard.Stamp is null || merged?.Contains(shard.Stamp) == true))
        {
            var (finished, failed) = store.Count();
            var isStale = finished == store.Header.Held || split.Exists(shard => shard.Digest != store.Header.Digest);
            return new(store.Header.Held, finished, failed)
            {
                Shards = isStale ? [] : shards,
                Jobs = jobs,
                IsActive = isActive,
                IsMerged = true,
            };
        }

        return split.Count > 0
            ? new(split[0].PlanTrials, split.Sum(shard => shard.Finished), split.Sum(shard => shard.Failed))
            {
                Shards = shards,
                Jobs = jobs,
                IsActive = isActive,
            }
            : throw new InputException(
                output,
                null,
                "nothing has been run or submitted here; name the folder that was given as --out"
            );
    }

    private static List<ShardStatus> Describe(
        List<ShardProgress> split,
        HashSet<Shard?> running,
        IReadOnlyList<QueuedJob> jobs
    )
    {
        var progressOf = split.ToDictionary(progress => progress.Shard);
        var jobOf = jobs.ToLookup(job => job.Task);
        List<ShardStatus> statuses = [];
        foreach (var shard in Shard.All(split.Count > 0 ? split[0].Shard.Count : 0))
        {
            var job = jobOf[shard.Number].FirstOrDefault();
            statuses.Add(ShardStatus.Of(shard, progressOf.GetValueOrDefault(shard), running.Contains(shard), job));
        }
        return statuses;
    }
}
