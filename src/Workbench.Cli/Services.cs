using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Workbench.Checks;
using Workbench.Cli.Commands;
using Workbench.Cli.Hosting;
using Workbench.Cli.Output;
using Workbench.Cluster;
using Workbench.Cluster.Submitting;
using Workbench.Core.Suites;
using Workbench.Data;
using Workbench.Describing;
using Workbench.Engine.Plugins;
using Workbench.Engine.Workers;
using Workbench.Exploring;
using Workbench.Exporting;
using Workbench.Importing;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Reproducing;
using Workbench.Running;
using Workbench.Scaffolding;
using Workbench.Tuning;
using Workbench.Viewing;
using Workbench.Watching;

namespace Workbench.Cli;

/// <summary>What the tool is made of.</summary>
internal static class Services
{
    public const string WorkerArgument = "--worker";

    public static IHost Compose()
    {
        var builder = Host.CreateEmptyApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory }
        );
        AddTerminal(builder.Services);
        AddEngine(builder.Services);
        AddUseCases(builder.Services);
        AddCommands(builder.Services);
        return builder.Build();
    }

    private static void AddTerminal(IServiceCollection services)
    {
        services.AddSingleton<Terminal>();
        services.AddSingleton<IUserOutput>(provider => provider.GetRequiredService<Terminal>());
        services.AddSingleton<VerboseLog>();
        services.AddSingleton<ILoggerProvider>(provider => provider.GetRequiredService<VerboseLog>());
        services.AddSingleton<IInterruption, Interruption>();
        services.AddSingleton<IRunProgress, ProgressDisplay>();
        services.AddSingleton<ITuningProgress, ProgressDisplay>();
    }

    private static void AddEngine(IServiceCollection services)
    {
        services.AddSingleton(new CatalogueLoader(Path.Combine(AppContext.BaseDirectory, "plugins")));
        services.AddSingleton(ThisProgram(WorkerArgument));
        services.AddSingleton(_ => DataHome.OfUser());
        services.AddSingleton<WorkerPool>();
        services.AddSingleton<ExperimentRunner>();
    }

    private static void AddUseCases(IServiceCollection services)
    {
        services.AddSingleton<Loader>();
        services.AddSingleton<RunReasons>();
        services.AddSingleton<OtherFolders>();
        services.AddSingleton<FolderSurvey>();
        services.AddSingleton<KeepStored>();
        services.AddSingleton<Confirmations>();
        services.AddSingleton<FolderPreparation>();
        services.AddSingleton<Outputs>();
        services.AddSingleton<Publisher>();
        services.AddSingleton<FolderClaim>();
        services.AddSingleton<ComplexityTimer>();
        services.AddSingleton<RunExperiment>();
        services.AddSingleton<RunShard>();
        services.AddSingleton<PreviewRun>();
        services.AddSingleton<ReplayTrial>();
        services.AddSingleton<TuneExperiment>();
        services.AddSingleton<WriteReport>();
        services.AddSingleton<ReproduceReport>();
        services.AddSingleton<ImportResults>();
        services.AddSingleton<ExportResults>();
        services.AddSingleton<BundledSets>();
        services.AddSingleton<ExploreResults>();
        services.AddSingleton<FetchData>();
        services.AddSingleton<AddData>();

        services.AddSingleton<DescribeOffers>();
        services.AddSingleton<EvaluatePoints>();
        services.AddSingleton<CheckPlugin>();
        services.AddSingleton<TraceTrial>();
        services.AddSingleton<VisualizeRun>();
        services.AddSingleton<NewPlugin>();
        services.AddSingleton<NewVariant>();
        services.AddSingleton<SubmitExperiment>();
        services.AddSingleton<ReadStatus>();
        services.AddSingleton<MergeShards>();
    }

    // In the order of --help.
    private static void AddCommands(IServiceCollection services)
    {
        services.AddSingleton<ICommand, RunCommand>();
        services.AddSingleton<ICommand, TuneCommand>();
        services.AddSingleton<ICommand, ReportCommand>();
        services.AddSingleton<ICommand, ExploreCommand>();
        services.AddSingleton<ICommand, HistoryCommand>();
        services.AddSingleton<ICommand, ReproduceCommand>();
        services.AddSingleton<ICommand, ImportCommand>();
        services.AddSingleton<ICommand, ExportCommand>();

        services.AddSingleton<ICommand, ListCommand>();
        services.AddSingleton<ICommand, DescribeCommand>();
        services.AddSingleton<ICommand, EvaluateCommand>();
        services.AddSingleton<ICommand, DataCommand>();

        services.AddSingleton<ICommand, TraceCommand>();
        services.AddSingleton<ICommand, VisualizeCommand>();

        services.AddSingleton<ICommand, NewCommand>();
        services.AddSingleton<ICommand, CheckCommand>();

        services.AddSingleton<ICommand, SubmitCommand>();
        services.AddSingleton<ICommand, StatusCommand>();
        services.AddSingleton<ICommand, MergeCommand>();
    }

    /// <summary>
    /// The command line that starts this tool again, whether it runs as an executable or through dotnet.
    /// </summary>
    private static WorkerCommand ThisProgram(params string[] arguments)
    {
        var program = Environment.ProcessPath ?? "dotnet";
        return Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? new WorkerCommand(program, [typeof(Services).Assembly.Location, .. arguments])
            : new WorkerCommand(program, arguments);
    }
}
