using Workbench.Cluster.Shards;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Cluster.Submitting;

/// <summary>What a submission sends: only the shards that have trials left.</summary>
internal sealed record Workload(IReadOnlyList<ShardProgress> Split)
{
    /// <summary>Shards that have nothing left, but must ask whether their stored trials still hold.</summary>
    public IReadOnlyList<Shard> Asking { get; init; } = [];

    public List<Shard> Shards => [.. ShardProgress.Unfinished(Split).Union(Asking).OrderBy(shard => shard.Number)];

    public int Stored => Split.Sum(shard => shard.Finished);
    public int Pending => Split.Sum(shard => shard.Trials - shard.Finished);
}

/// <summary>The jobs that were sent. There is no array when no trial was left to run.</summary>
internal sealed record SubmittedJobs(Workload Workload, Submission Submission, string? ArrayJob, string MergeJob);

/// <summary>The jobs that would be sent.</summary>
internal sealed record SubmissionPreview(Workload Workload, Submission Submission, List<SlurmScript> Scripts);

/// <summary>Sends to Slurm the trials that an output folder lacks, and a job that merges them.</summary>
internal sealed class SubmitExperiment(
    Loader loader,
    Confirmations confirmations,
    FolderPreparation preparation,
    FolderSurvey survey
)
{
    /// <summary>What <see cref="Execute"/> would send. It writes nothing, and needs no Slurm.</summary>
    public SubmissionPreview Preview(ManifestRequest manifest, StoredWork work, SlurmRequest request)
    {
        request.Check();
        var plan = confirmations.AppliedTo(loader.Plan(manifest, isPreview: true), work);
        var output = work.Folder;
        FolderClaim.Check(output);
        var finished = ShardFolders.Finished(output);
        foreach (var key in survey.Of(plan, work).Loans.SelectMany(loan => loan.Keys))
            finished[key] = TrialStatus.Ok;
        var workload = Split(plan, finished, request);
        var submission = Submission.NextIn(output);
        var scripts = new SlurmScripts(
            submission,
            manifest.Path,
            output,
            request,
            plan.Definition.WorkersFor(request.Cpus)
        );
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
    public SubmittedJobs Execute(ManifestRequest manifest, StoredWork work, SlurmRequest request)
    {
        request.Check();
        var plan = confirmations.AppliedTo(loader.Plan(manifest), work);
        var output = work.Folder;
        FolderClaim.Check(output);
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

        var workload = PrepareStore(plan, work, request);
        var submission = Submission.NextIn(output);
        var scripts = new SlurmScripts(
            submission,
            manifest.Path,
            output,
            request,
            plan.Definition.WorkersFor(request.Cpus)
        );
        SentJob? array = null;
        try
        {
            submission.Pin(plan);
            foreach (var shard in workload.Split)
                shard.Write(output);
            array = workload.Shards.Count > 0 ? Send(submission, request, scripts.Tasks(workload.Shards)) : null;

            // Of several clusters Slurm picks one for each job, but a job can wait only for one on its own.
            var merge = Send(submission, request, scripts.Merge(array?.Id), array?.Cluster);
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

    // With the whole plan in the folder's store, the merge can name what is missing even if no task ever starts.
    private Workload PrepareStore(Plan plan, StoredWork work, SlurmRequest request)
    {
        // What is replayed runs here, on what may be a login node that many share.
        var options = WorkerOptions.Of(plan.Definition) with { Workers = plan.Definition.WorkersFor(request.Cpus) };
        using var store = preparation.Open(plan, work, options);
        return Split(plan, store.Finished(), request);
    }

    private static Workload Split(Plan plan, Dictionary<string, TrialStatus> stored, SlurmRequest request)
    {
        var digest = Submission.DigestOf(plan);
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
        // Only a shard asks the users' code, so each piece of it must be in one that is sent.
        HashSet<string> asked =
        [
            .. ShardProgress.Unfinished(split).SelectMany(shard => SubjectsOf(shares[shard.Number])),
        ];
        List<Shard> asking = [];
        foreach (var shard in Shard.All(count).Where(shard => !asked.IsSupersetOf(SubjectsOf(shares[shard.Number]))))
        {
            asking.Add(shard);
            asked.UnionWith(SubjectsOf(shares[shard.Number]));
        }
        return new Workload(split) { Asking = asking };
    }

    private static IEnumerable<string> SubjectsOf(IEnumerable<PlannedTrial> trials) =>
        trials
            .Where(trial => trial.Algorithm.IsVerified)
            .Select(trial => trial.Algorithm.Fingerprint)
            .Concat(trials.Where(trial => trial.Problem.Asking is not null).Select(trial => trial.Problem.Fingerprint));

    private static SentJob Send(Submission submission, SlurmRequest request, SlurmScript script, string? cluster = null)
    {
        submission.Write(script.FileName, script.Text);
        return Slurm.Submit(
            Path.Combine(submission.Folder, script.FileName),
            [.. script.Arguments, .. Slurm.To(cluster)],
            request
        );
    }
}
