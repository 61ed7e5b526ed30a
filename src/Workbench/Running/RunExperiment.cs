using Workbench.Cluster.Shards;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Reporting;
using Workbench.Reporting.Sections.Protocols;
using Workbench.Store;
using Workbench.Watching;

namespace Workbench.Running;

/// <summary>Runs the trials that a folder lacks, and publishes the results.</summary>
internal sealed class RunExperiment(
    Loader loader,
    KeepStored keepStored,
    FolderSurvey survey,
    ExperimentRunner runner,
    ComplexityTimer timer,
    IRunProgress progress,
    IInterruption interruption,
    FolderClaim claim,
    Publisher publisher,
    IUserOutput output
)
{
    public (IReadOnlyList<TrialRecord> Trials, Publication Publication) Execute(RunRequest request)
    {
        var plan = request.LoadPlan(loader);
        var folder = request.Folder;
        FolderClaim.Check(folder);
        if (request.KeepStored)
            plan = keepStored.Execute(plan, folder, request.OptionsFor(plan));
        var loans = survey.Of(plan, request.Work).Loans;

        using var store = StoreWriter.Open(folder);
        ShardFolders.Gather(folder, store);
        claim.Take(folder, plan);
        foreach (var loan in loans)
            loan.CopyTo(store);
        store.SetPlan(plan.Experiment, plan.Trials.Select(trial => (trial.Key, trial.Slot)));
        var journals = new JournalFolder(folder);
        var finished = store.Finished();
        var pending = plan.Trials.Where(trial => request.RetryFailed || !finished.ContainsKey(trial.Key));
        if (journals.CountResuming(pending) is > 0 and var resuming)
            output.Inform($"Resuming {Phrases.Count(resuming, "trial")} from the answers in the journals.");
        var options = request.OptionsFor(plan) with { Journals = journals };
        interruption.Guard(cancel => runner.Run(plan.Trials, store, options, request.RetryFailed, progress, cancel));
        if (plan.Experiment.Report.Includes(CostSection.Name, onRequest: true))
            interruption.Guard(cancel => StoreTimings(plan, store, request.OptionsFor(plan), cancel));

        using var stored = StoreReader.Open(folder);
        var snapshots = request.WithReport ? SnapshotSection.For(plan, stored.Results, output) : [];
        var extras = new ReportExtras { ReplayCommand = request.ReplayCommand, Sections = snapshots };
        return (stored.Results.Trials, publisher.Publish(stored.Results, folder, request.WithReport, extras));
    }

    private void StoreTimings(Plan plan, StoreWriter store, WorkerOptions options, CancellationToken cancel)
    {
        if (plan.Experiment.Competition is not { } entry || timer.Measure(plan, options, cancel) is not { } timings)
            return;
        var timed = plan.Experiment with { Competition = entry with { Timings = timings } };
        store.SetPlan(timed, plan.Trials.Select(trial => (trial.Key, trial.Slot)));
    }
}
