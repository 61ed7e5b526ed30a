using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Verifying;

namespace Workbench.Reproducing;

/// <summary>A report, how much of it to run, and what the user allows it to use.</summary>
internal sealed record ReproduceRequest(string ReportPath)
{
    public int? Sample { get; init; }
    public int? Workers { get; init; }
    public int? MemoryMegabytes { get; init; }
    public IReadOnlyList<string> Plugins { get; init; } = [];
    public string? DataFolder { get; init; }
    public IReadOnlyList<string> Commands { get; init; } = [];
}

/// <summary>Runs a report's experiment again, and compares the numbers. It writes nothing.</summary>
internal sealed class ReproduceReport(Loader loader, WorkerPool pool, IRunProgress progress, IInterruption interruption)
{
    public ReproductionOutcome Execute(ReproduceRequest request)
    {
        var reported = ReportedRun.Read(request.ReportPath);
        if (reported.Experiment.View?.CutAt is not null)
            throw new InputException(
                request.ReportPath,
                null,
                "shows runs that were cut short; reproduce the report of the whole runs"
            );
        if (reported.Manifest.Rules.StopSeconds is not null)
            throw new InputException(
                request.ReportPath,
                null,
                "shows runs that were stopped by the clock, which do not repeat; run its manifest for runs of your own"
            );
        var catalogue = loader.Catalogue(request.Plugins);
        var consent = new Consent(catalogue, request.DataFolder, request.Commands);

        var plan = loader.Plan(consent.AllowedManifest(reported), catalogue).Under(reported.Experiment.Confirmation);
        var reproduction = new Reproduction(reported, plan);
        var trials = reproduction.Choose(request.Sample);
        var options = WorkerOptions.Of(plan.Definition) with
        {
            Workers = request.Workers ?? plan.Definition.WorkersFor(Environment.ProcessorCount),
            MemoryMegabytes = request.MemoryMegabytes ?? Limits.DefaultMemoryMegabytes,
        };
        if (trials.Count > 0)
            interruption.Guard(cancel => progress.Follow(trials, stored: 0, advance => Run(advance, cancel)));
        return reproduction.Conclude();

        void Run(Action<PlannedTrial, TrialStatus> advance, CancellationToken cancel)
        {
            using var asker = new Asker(pool, options, cancel);
            var repetition = new AsReported(reported.Experiment, asker);
            pool.Run(trials.ConvertAll(repetition.Prepared), options, giveUpRule: null, Compare, cancel);

            void Compare(IReadOnlyList<(PlannedTrial, TrialResult)> batch)
            {
                foreach (var (trial, result) in batch)
                {
                    reproduction.Compare(trial, repetition.Scored(trial, result));
                    advance(trial, result.Status);
                }
            }
        }
    }
}
