using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Trials;

namespace Workbench.Cli.Tests;

/// <summary>Plans and runs as the tool does, without the cost of starting it.</summary>
internal static class InProcess
{
    public static Catalogue Load(params string[] plugins) => new CatalogueLoader("no bundled plugins").Load(plugins);

    public static Plan Plan(Catalogue catalogue, string yaml) =>
        Planner.Plan(ManifestReader.Parse(yaml, "m.yaml", new([], [], [])), catalogue);

    public static List<TrialResult> Run(Catalogue catalogue, string yaml)
    {
        var executor = new TrialExecutor();
        var trials = Plan(catalogue, yaml).Trials;
        return [.. trials.Select(trial => executor.TryRun(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed))];
    }
}
