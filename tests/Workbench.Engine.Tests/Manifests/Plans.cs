using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;

namespace Workbench.Engine.Tests;

/// <summary>Plans manifests against the plugins that the built tool bundles.</summary>
internal static class Plans
{
    private static readonly DirectoryInfo Output = new(AppContext.BaseDirectory);

    public static Catalogue Bundled { get; } =
        new CatalogueLoader(
            Repository.PathOf($"src/Workbench.Cli/bin/{Output.Parent!.Name}/{Output.Name}/plugins")
        ).Load([]);

    // The Engine knows no report: its caller names the sections.
    private static readonly Vocabulary Names = new(
        ["verdict", "ranking", "runtime", "problems", "setup"],
        ["means", "rivals"],
        ["convergence", "parameter"]
    );

    public static Plan Of(string yaml) => Planner.Plan(ManifestReader.Parse(yaml, "m.yaml", Names), Bundled);

    public static Plan OfFile(string path) => Planner.Plan(ManifestReader.Read(path, Names), Bundled);

    public static IReadOnlyList<InputError> Errors(string yaml) => Assert.Throws<InputException>(() => Of(yaml)).Errors;

    /// <summary>Equal for two plans just when they would run the same trials under the same names.</summary>
    public static string Digest(this Plan plan) =>
        string.Join('\n', plan.Trials.Select(trial => $"{trial.Slot} {trial.Key}"));
}
