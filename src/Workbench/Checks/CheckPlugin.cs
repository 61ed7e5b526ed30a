using Workbench.Core.Files;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Plugins.Sources;
using Workbench.Engine.Specs;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Loading;

namespace Workbench.Checks;

/// <param name="Subject">A plugin, a folder of them, a loaded id, or a manifest.</param>
/// <param name="Plugins">More plugins to load.</param>
/// <param name="DataFolder">Of an objective's data files.</param>
/// <param name="Timeout">After which a trial counts as hung.</param>
internal sealed record CheckRequest(
    string Subject,
    IReadOnlyList<string> Plugins,
    string? DataFolder,
    TimeSpan Timeout
);

/// <summary>Told of each finding as it is made, since a check takes a while.</summary>
internal interface ICheckListener
{
    void Begin(string name);

    void Found(Finding finding);

    void End();
}

/// <summary>Tests a plugin's algorithms and objectives against the contract, and audits them for bias.</summary>
internal sealed class CheckPlugin(Loader loader, WorkerPool pool, IInterruption interruption)
{
    /// <returns>How many checks failed.</returns>
    public int Execute(CheckRequest request, ICheckListener listener)
    {
        if (Path.GetExtension(request.Subject).ToLowerInvariant() is ".yaml" or ".yml" or ".json")
            return CheckManifest(request, listener);

        var (offers, faults) = Find(request.Subject, request.Plugins);
        var dataFolder = request.DataFolder is { } path ? Path.GetFullPath(path) : null;
        foreach (var offer in offers)
        {
            if (offer is ObjectiveType objective)
            {
                var check = new ObjectiveCheck(objective, dataFolder ?? objective.DataFolderFromEnvironment);
                faults += Tell(offer.Id, check.Run(), listener);
            }
            if (offer is AlgorithmType type)
                faults += Check(ProbeRunner.WithDefaults(type), type, request.Timeout, listener);
        }
        return faults;
    }

    /// <returns>How many of them are faults.</returns>
    private static int Tell(string name, IEnumerable<Finding> findings, ICheckListener listener)
    {
        var faults = 0;
        listener.Begin(name);
        foreach (var finding in findings)
        {
            listener.Found(finding);
            if (finding.Mend is not null)
                faults++;
        }
        listener.End();
        return faults;
    }

    /// <summary>Checks a plugin's algorithm, or without a <paramref name="type"/> a program.</summary>
    private int Check(PlannedAlgorithm algorithm, AlgorithmType? type, TimeSpan timeout, ICheckListener listener)
    {
        var mends = type is null ? Mends.ForProgram : Mends.ForPlugin;
        var parameters = (algorithm.Spec as PluginAlgorithmSpec)?.Parameters ?? [];
        var faults = 0;
        interruption.Guard(cancel =>
        {
            var check = new AlgorithmCheck(new ProbeRunner(algorithm, pool, timeout, cancel), mends);
            faults = Tell(algorithm.Record.Label, check.Run(type, parameters), listener);
        });
        return faults;
    }

    // What is the user's gets the manifest's parameters. A program is slow, so of its sweep only the first values.
    private int CheckManifest(CheckRequest request, ICheckListener listener)
    {
        var (definition, catalogue) = loader.Read(new ManifestRequest(request.Subject, request.Plugins));
        var trials = loader.Plan(definition, catalogue).Trials;
        var algorithms = trials.Select(trial => trial.Algorithm).Distinct().ToList();
        var programs = algorithms
            .Where(algorithm => algorithm.Spec is ProgramAlgorithmSpec)
            .DistinctBy(algorithm => algorithm.Record.Sweep?.Group ?? algorithm.Record.Label);
        List<Func<int>> checks = [.. programs.Select(program => Checking(program, type: null))];
        foreach (var algorithm in algorithms)
        {
            if (algorithm.Spec is PluginAlgorithmSpec spec && UsersOwn(catalogue.Algorithms, spec.Id) is { } type)
                checks.Add(Checking(algorithm, type));
        }
        foreach (var problem in trials.Select(trial => trial.Problem).DistinctBy(problem => problem.Label))
        {
            if (
                problem.Spec.Objective is PluginObjectiveSpec spec
                && UsersOwn(catalogue.Objectives, spec.Id) is { } type
            )
            {
                var check = new ObjectiveCheck(type, spec.DataFolder)
                {
                    Parameters = spec.Parameters,
                    Dimension = problem.Spec.Dimension,
                };
                checks.Add(() => Tell(problem.Label, check.Run(), listener));
            }
        }
        if (checks.Count == 0)
        {
            const string Complaint =
                "uses no plugin of yours, and no algorithm that is a 'command'; to check a bundled one, name its id";
            throw new InputException(request.Subject, null, Complaint);
        }
        return checks.Sum(check => check());

        Func<int> Checking(PlannedAlgorithm algorithm, AlgorithmType? type) =>
            () => Check(algorithm, type, request.Timeout, listener);
    }

    private static T? UsersOwn<T>(IEnumerable<T> offers, string id)
        where T : class, IOffer => offers.FirstOrDefault(offer => offer.Id == id && !offer.Plugin.Bundled);

    /// <summary>What to check, and how many things in the plugin would not even load.</summary>
    private (IReadOnlyList<IOffer> Offers, int Faults) Find(string name, IReadOnlyList<string> others)
    {
        var isPath =
            Path.Exists(name)
            || PluginSource.IsSource(name)
            || name.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
        var catalogue = loader.Catalogue(isPath ? [name, .. others] : others);
        var all = catalogue.Offers;
        if (!isPath)
        {
            return Catalogue.Match(all, name) is [_, ..] matches
                ? (matches, 0)
                : throw new InputException(null, null, Catalogue.Unknown("file, algorithm or objective", name, all));
        }

        var files = PluginFinder.Find(Path.GetFullPath(name), bundled: false, warnings: []);
        return all.FindAll(offer => files.Exists(file => file.BuildId == offer.Plugin.BuildId)) is [_, ..] offers
            ? (offers, catalogue.Warnings.Count(warning => files.Exists(file => file.GivenPath == warning.File)))
            : throw new InputException(name, null, "holds no algorithm or objective that loads");
    }
}
