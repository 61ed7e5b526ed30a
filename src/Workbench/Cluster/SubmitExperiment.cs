using Workbench.Cluster.Submitting;
using Workbench.Engine.Workers;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Running;

namespace Workbench.Cluster;

/// <summary>Sends the trials that a folder lacks to Slurm, with a job that merges them.</summary>
internal sealed class SubmitExperiment(Loader loader, KeepStored keepStored, FolderSurvey survey, FolderClaim claim)
{
    public SubmittedJobs Execute(ManifestRequest manifest, StoredWork work, SlurmRequest request) =>
        Prepare(manifest, work, request).Submit();

    /// <summary>What would be sent. It writes nothing, and needs no Slurm.</summary>
    public SubmissionPreview Preview(ManifestRequest manifest, StoredWork work, SlurmRequest request) =>
        Prepare(manifest, work, request).Preview();

    private Submitter Prepare(ManifestRequest manifest, StoredWork work, SlurmRequest request)
    {
        request.Check();
        var folder = work.Folder;
        var plan = loader.Plan(manifest, folder);
        FolderClaim.Check(folder);

        // The sample runs here, on what may be a login node that many share.
        if (work.KeepStored)
            plan = keepStored.Execute(plan, folder, WorkerOptions.Of(plan.Manifest) with { Workers = request.Cpus });
        return new Submitter(plan, folder, request)
        {
            Loans = survey.Of(plan, work).Loans,
            OnLocked = () => claim.Take(folder, plan),
        };
    }
}
