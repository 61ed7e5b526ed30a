using Workbench.Core.Files;
using Workbench.Engine.Plugins;
using Workbench.Engine.Plugins.Sources;
using Workbench.Engine.Specs;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Loading;

namespace Workbench.Checks;

/// <param name="Subject">A plugin, a folder of them, a loaded id, or a manifest with programs.</param>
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
            return CheckPrograms(request, listener);

        var (offers, faults) = Find(request.Subject, request.Plugins);
        var dataFolder = request.DataFolder is { } path ? Path.GetFullPath(path) : null;
        foreach (var offer in offers)
        {
            listener.Begin(offer.Id);
            if (offer is ObjectiveType objective)
                faults += Tell(
                    new ObjectiveCheck(objective, dataFolder ?? objective.DataFolderFromEnvironment).Run(),
                    listener
                );
            if (offer is AlgorithmType type)
                interruption.Guard(cancel => faults += Tell(Check(type, request.Timeout, cancel), listener));
            listener.End();
        }
        return faults;
    }

    /// <returns>How many of them are faults.</returns>
    private static int Tell(IEnumerable<Finding> findings, ICheckListener listener)
    {
        var faults = 0;
        foreach (var finding in findings)
        {
            listener.Found(finding);
            if (finding.Mend is not null)
                faults++;
        }
        return faults;
    }

    private IEnumerable<Finding> Check(AlgorithmType type, TimeSpan timeout, CancellationToken cancel)
    {
        var runner = new ProbeRunner(ProbeRunner.WithDefaults(type), pool, timeout, cancel);
        return new AlgorithmCheck(runner, Mends.ForPlugin).Run(type);
    }

    // A program has no defaults that we know of, so it gets the manifest's parameters: of a sweep, the first values.
    private int CheckPrograms(CheckRequest request, ICheckListener listener)
    {
        var programs = loader
            .Plan(new ManifestRequest(request.Subject, request.Plugins))
            .Trials.Select(trial => trial.Algorithm)
            .Where(algorithm => algorithm.Spec is ProgramAlgorithmSpec)
            .DistinctBy(algorithm => algorithm.Record.Sweep?.Group ?? algorithm.Record.Label)
            .ToList();
        if (programs.Count == 0)
        {
            const string Complaint = "has no algorithm that is a 'command'; to check a plugin, name its file or its id";
            throw new InputException(request.Subject, null, Complaint);
        }

        var faults = 0;
        foreach (var program in programs)
        {
            listener.Begin(program.Record.Label);
            interruption.Guard(cancel =>
            {
                var runner = new ProbeRunner(program, pool, request.Timeout, cancel);
                faults += Tell(new AlgorithmCheck(runner, Mends.ForProgram).Run(type: null), listener);
            });
            listener.End();
        }
        return faults;
    }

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
