using Microsoft.Extensions.Logging.Abstractions;
using Workbench.Analysis;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Reporting.Content;
using Workbench.Reporting.Prose;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Notebook;

/// <summary>What <c>workbench run</c> does, with the caller in the place of the terminal.</summary>
internal sealed class InProcessRun(IProgress<double>? progress, CancellationToken cancel)
    : IUserOutput,
        IRunProgress,
        IInterruption
{
    private readonly List<string> warnings = [];

    public ExperimentResults Of(Definition definition, string folder, bool withReport)
    {
        if (definition.TimeoutSeconds is not null)
            throw new WorkbenchException(
                "a trial in this process cannot be ended; remove 'timeout', or use Experiments.Run"
            );
        var loader = new Loader(Bundled.Loader, this, NullLogger<Loader>.Instance);
        var catalogue =
            definition.Plugins.Count == 0 ? Bundled.Catalogue : loader.Catalogue(Planner.PluginPaths(definition));
        var plan = loader.Plan(definition, catalogue);
        var request = new RunRequest(new(ManifestText.Name, []))
        {
            Output = folder,
            WithReport = withReport,
            InProcess = true,
        };
        if (Compose(loader).Execute(plan, request).Publication.Faults is [var fault, ..])
            throw fault;

        using var store = StoreReader.Open(folder);
        var analysis = ExperimentAnalysis.Of(store.Results);
        var report = new ReportContext(analysis);
        return new(
            new ResultTables(analysis),
            string.Concat(Headline.Of(report).Spans.Select(span => span.Text)),
            [.. warnings, .. report.Warnings.Select(warning => warning.Text)]
        );
    }

    public void Warn(string message) => warnings.Add(message);

    public void Inform(string message) { }

    public void ShowRanking(ExperimentAnalysis analysis) { }

    public void Guard(Action<CancellationToken> work) => work(cancel);

    public void Follow(IReadOnlyList<PlannedTrial> pending, int stored, Action<Action<PlannedTrial, TrialStatus>> run)
    {
        var done = 0;
        run(
            (_, _) =>
            {
                done++;
                progress?.Report(Math.Min(1, (double)done / pending.Count));
            }
        );
    }

    private RunExperiment Compose(Loader loader)
    {
        // No worker is ever started.
        var pool = new WorkerPool(new WorkerCommand("", []));
        var survey = new FolderSurvey(new RunReasons(this, NullLogger<RunReasons>.Instance), new OtherFolders(this));
        var preparation = new FolderPreparation(new KeepStored(pool, this, this), survey, new FolderClaim(this));
        return new(
            loader,
            new Confirmations(this),
            preparation,
            new ExperimentRunner(pool, this),
            new ComplexityTimer(pool),
            this,
            this,
            new Publisher(new Outputs(this), this),
            this
        );
    }
}
