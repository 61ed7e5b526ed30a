using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Tuning;

/// <param name="Manifest">The path of the tuned manifest.</param>
/// <param name="Table">The path of the table of all runs.</param>
/// <param name="Algorithms">What came of each tuning.</param>
internal sealed record TuningOutcome(
    string Manifest,
    string Table,
    IReadOnlyList<(Tunable Algorithm, TuningRecord Record)> Algorithms
);

/// <summary>Tunes the algorithms that ask for it, and writes the manifest with the winning parameters.</summary>
internal sealed class TuneExperiment(
    Loader loader,
    WorkerPool pool,
    ITuningProgress progress,
    IInterruption interruption,
    FolderClaim claim,
    Outputs outputs,
    IUserOutput output
)
{
    // A store of its own keeps training apart from whatever experiment the output folder holds.
    private const string Subfolder = "tuning";

    /// <summary>Checks the manifest and says what would be tuned. It writes nothing.</summary>
    public TuningPlan Plan(RunRequest request, bool isPreview)
    {
        var (manifest, catalogue) = loader.Read(request.Manifest);
        using var building = new PlanningProgress(output, TimeProvider.System);
        var options = new PlanningOptions { IsPreview = isPreview, OnBuilding = building.Building };
        var plan = TuningPlan.Of(manifest, catalogue, options);
        TuningAdvice.Check(plan);
        TuningAdvice.Tell(plan, output);
        return plan;
    }

    public TuningOutcome Execute(RunRequest request)
    {
        var plan = Plan(request, isPreview: false);
        var folder = Path.Combine(request.Folder, Subfolder);
        var tunings = plan.Algorithms.Select(algorithm => new AlgorithmTuning(algorithm, plan)).ToList();
        var path = TuningPlanner.TunedPath(request.Manifest.Path);
        var name = Path.GetFileName(path);
        var home = Outputs.At(Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".", isChosen: false);
        home.Check([name]);

        using var store = StoreWriter.Open(folder);
        claim.WarnIfUnlocked(folder);
        var options = request.OptionsFor(plan.Definition) with { Journals = new JournalFolder(folder) };
        var runner = new TrainingRunner(pool, store, options, request.RetryFailed, output);
        var most = int.CreateSaturating((long)plan.Runs * tunings.Count);
        interruption.Guard(cancel => runner.Run(tunings, most, progress, cancel));
        tunings.ForEach(WarnOfFailures);

        var records = tunings.ConvertAll(tuning => (tuning.Algorithm, tuning.Record()));
        records.ForEach(WarnOfPartsOff);
        var text = TunedManifest.Of(plan.Definition, records);
        var origin = new Origin("tuning", [Path.GetFileName(request.Manifest.Path)]);
        var table = outputs.Write(Outputs.At(folder), origin, drafts => TrainingTable.Write(drafts, tunings));
        outputs.Write(home, origin with { Format = "tuned manifest" }, drafts => drafts.Add(name, text));
        return new TuningOutcome(path, table[0], records);
    }

    private void WarnOfPartsOff((Tunable Algorithm, TuningRecord Record) tuned)
    {
        foreach (var part in tuned.Algorithm.PartsOffIn(tuned.Record.Best))
            output.Warn(
                $"the winning setting of {tuned.Algorithm.Label} has {part} switched off already, "
                    + "so the tuned manifest does not ablate it"
            );
    }

    private void WarnOfFailures(AlgorithmTuning tuning)
    {
        var failed = tuning.Trials.Where(run => run.Trial.Status != TrialStatus.Ok).ToList();
        if (failed is not [var (_, tried, trial), ..])
            return;
        var values = tuning.Algorithm.Parameters.Zip(tried.Values, (parameter, value) => $"{parameter.Name}={value}");
        output.Warn(
            $"{Count(failed.Count, "run")} of {tuning.Algorithm.Label} failed, and a setting is dropped if it fails "
                + "where another does not; --retry-failed runs them again\n"
                + $"  {string.Join(", ", values)} on {trial.Slot.Objective}: {trial.Message}"
        );
    }
}
