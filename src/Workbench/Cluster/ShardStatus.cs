using Workbench.Cluster.Shards;
using Workbench.Cluster.Submitting;

namespace Workbench.Cluster;

internal enum ShardState
{
    NotStarted,
    Queued,
    Running,
    Stopped,
    Done,
}

/// <param name="Shard">Which shard.</param>
/// <param name="Progress">How far it has come, if it ever began.</param>
/// <param name="State">What it is doing.</param>
/// <param name="StateName">That in a word. For a job in the queue it is Slurm's own, such as "pending".</param>
internal sealed record ShardStatus(Shard Shard, ShardProgress? Progress, ShardState State, string StateName)
{
    public static ShardStatus Of(Shard shard, ShardProgress? progress, bool isRunning, QueuedJob? job)
    {
        if (progress?.Finished >= progress?.Trials)
            return new(shard, progress, ShardState.Done, "done");
        if (isRunning)
            return new(shard, progress, ShardState.Running, "running");
        if (job is not null)
            return new(shard, progress, StateOf(job), job.State);
        return progress?.Stamp is null
            ? new(shard, progress, ShardState.NotStarted, "not started")
            : new(shard, progress, ShardState.Stopped, "stopped");
    }

    // These are squeue's state codes.
    private static ShardState StateOf(QueuedJob job) =>
        job.State switch
        {
            "running" => ShardState.Running,
            "stopped" => ShardState.Stopped,
            _ => ShardState.Queued,
        };
}
