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
    Confirmations confirmations,
    FolderPreparation preparation,
    ExperimentRunner runner,
    ComplexityTimer timer,
    IRunProgress progress,
    IInterruption interruption,
    Publisher publisher,
    IUserOutput output
)
{
    public (IReadOnlyList<TrialRecord> Trials, Publication Publication) Execute(RunRequest request) =>
        Execute(loader.Plan(request.Manifest), request);

    public (IReadOnlyList<TrialRecord> Trials, Publication Publication) Execute(Plan asked, RunRequest request)
    {
        var plan = confirmations.AppliedTo(asked, request.Work);
        var folder = request.Folder;
        using var store = preparation.Open(plan, request.Work, request.OptionsFor(plan));

        var options = request.OptionsFor(plan) with { Journals = new JournalFolder(folder) };
        interruption.Guard(cancel => runner.Run(plan.Trials, store, options, request.RetryFailed, progress, cancel));
        if (plan.Experiment.Report.Includes(CostSection.Name, onRequest: true))
            interruption.Guard(cancel => StoreTimings(plan, store, request.OptionsFor(plan), cancel));

        using var stored = StoreReader.Open(folder);
        var snapshots = request.WithReport ? SnapshotSection.For(plan, stored.Results, output) : [];
        var extras = new ReportExtras { Sections = snapshots };
        return (stored.Results.Trials, publisher.Publish(stored.CountedResults, folder, request.WithReport, extras));
    }

    private void StoreTimings(Plan plan, StoreWriter store, WorkerOptions options, CancellationToken cancel)
    {
        if (plan.Experiment.Competition is not { } entry || timer.Measure(plan, options, cancel) is not { } timings)
            return;
        var timed = plan.Experiment with { Competition = entry with { Timings = timings } };
        store.SetPlan(timed, plan.Slots);
    }
}
