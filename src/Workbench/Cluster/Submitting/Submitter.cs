using Workbench.Cluster.Shards;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Cluster.Submitting;

/// <summary>What a submission sends: only the shards that have trials left.</summary>
internal sealed record Workload(IReadOnlyList<ShardProgress> Split)
{
    public List<Shard> Shards { get; } = ShardProgress.Unfinished(Split);
    public int Stored => Split.Sum(shard => shard.Finished);
    public int Pending => Split.Sum(shard => shard.Trials - shard.Finished);
}

/// <summary>The jobs that were sent. There is no array when no trial was left to run.</summary>
internal sealed record SubmittedJobs(Workload Workload, Submission Submission, string? ArrayJob, string MergeJob);

/// <summary>The jobs that would be sent.</summary>
internal sealed record SubmissionPreview(Workload Workload, Submission Submission, List<SlurmScript> Scripts);

/// <summary>Sends to Slurm the trials that an output folder lacks, and a job that merges them.</summary>
internal sealed class Submitter(Plan plan, string output, SlurmRequest request)
{
    private readonly string digest = Submission.DigestOf(plan);

    public IReadOnlyList<Loan> Loans { get; init; } = [];

    /// <summary>Called with the output folder locked, before its store takes the plan.</summary>
    public Action? OnLocked { get; init; }

    /// <summary>What <see cref="Submit"/> would send. It writes nothing, and needs no Slurm.</summary>
    public SubmissionPreview Preview()
    {
        var finished = ShardFolders.Finished(output);
        foreach (var key in Loans.SelectMany(loan => loan.Keys.Values))
            finished[key] = TrialStatus.Ok;
        var workload = Split(finished);
        var submission = Submission.NextIn(output);
        var scripts = ScriptsOf(submission);
        return new(
            workload,
            submission,
            workload.Shards.Count > 0
                ? [scripts.Tasks(workload.Shards), scripts.Merge("ARRAY_JOB")]
                : [scripts.Merge(null)]
        );
    }

    /// <exception cref="InputException">
    /// Slurm is missing or refuses, or jobs are still at work in the folder. Nothing was sent.
    /// </exception>
    public SubmittedJobs Submit()
    {
        Slurm.Require();

        // A lock of its own keeps a second submission out, since the merge job may need the folder's as soon as it is
        // sent.
        using var submitting = FolderLock.Take(Submission.ParentIn(output));
        if (Slurm.JobsOf(output).Select(job => job.Id).Distinct().ToList() is [_, ..] ids)
        {
            var cancel = ShellWords.Join(["scancel", .. Slurm.To(Submission.LastIn(output)?.Cluster), .. ids]);
            throw new InputException(
                output,
                null,
                $"still has jobs in Slurm; wait for them, or end them with: {cancel}"
            );
        }

        var workload = PrepareStore();
        var submission = Submission.NextIn(output);
        var scripts = ScriptsOf(submission);
        SentJob? array = null;
        try
        {
            submission.Pin(plan, digest);
            foreach (var shard in workload.Split)
                shard.Write(output);
            array = workload.Shards.Count > 0 ? Send(submission, scripts.Tasks(workload.Shards)) : null;

            // Of several clusters Slurm picks one for each job, but a job can wait only for one on its own.
            var merge = Send(submission, scripts.Merge(array?.Id), array?.Cluster);
            submission.NoteCluster(merge);
            return new SubmittedJobs(workload, submission, array?.Id, merge.Id);
        }
        catch when (array is null)
        {
            if (Directory.Exists(submission.Folder))
                Directory.Delete(submission.Folder, recursive: true);
            throw;
        }
        catch when (array is not null)
        {
            Slurm.Cancel(array);
            throw;
        }
    }

    private SlurmScripts ScriptsOf(Submission submission) => new(submission, plan.Manifest.FilePath, output, request);

    // With the whole plan in the folder's store, the merge can name what is missing even if no task ever starts.
    private Workload PrepareStore()
    {
        using var store = StoreWriter.Open(output);
        ShardFolders.Gather(output, store);
        OnLocked?.Invoke();
        foreach (var loan in Loans)
            loan.CopyTo(store);
        store.SetPlan(plan.Experiment, plan.Trials.Select(trial => (trial.Key, trial.Slot)));
        return Split(store.Finished());
    }

    private Workload Split(Dictionary<string, TrialStatus> stored)
    {
        var count = request.Shards ?? Math.Min(SlurmRequest.DefaultShards, plan.Trials.Count);
        var shares = Sharding
            .Assign(plan.Trials, count)
            .Zip(plan.Trials)
            .ToLookup(pair => pair.First, pair => pair.Second);
        List<ShardProgress> split = [];
        foreach (var shard in Shard.All(count))
        {
            var share = shares[shard.Number];
            var empty = new ShardProgress(shard, digest, plan.Trials.Count, share.Count());
            split.Add(empty.Counting(share, stored, request.RetryFailed));
        }
        return new Workload(split);
    }

    private SentJob Send(Submission submission, SlurmScript script, string? cluster = null)
    {
        submission.Write(script.FileName, script.Text);
        return Slurm.Submit(
            Path.Combine(submission.Folder, script.FileName),
            [.. script.Arguments, .. Slurm.To(cluster)],
            request
        );
    }
}
