using System.Runtime.CompilerServices;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Reporting;
using Workbench.Sdk.Narration;

namespace Workbench.Cli.Tests.Watching;

/// <summary>Plans over the bundled plugins, for trials that are watched in this process.</summary>
internal static class Plans
{
    public static Catalogue Catalogue { get; } = new CatalogueLoader(Path.Combine(Tool.Home, "plugins")).Load([]);

    public static Plan Of(string manifest) =>
        Planner.Plan(ManifestReader.Parse(manifest, "watched.yaml", Report.Vocabulary), Catalogue);

    public static string Classroom(string name) => Repository.PathOf($"experiments/classroom/{name}.yaml");

    /// <summary>
    /// One run of these algorithms on one objective of two variables, unless it has a dimension of its own.
    /// </summary>
    public static string Manifest(
        string algorithms,
        string objective,
        string limit = "budget: 400",
        int dimension = 2
    ) => $"runs: 1\n{limit}\ndimensions: [{dimension}]\nalgorithms: [{algorithms}]\nobjectives: [{objective}]\n";

    public static string Formula(string formula, string more = "") =>
        $"{{label: own, formula: \"{formula}\", lower: [-4, -4], upper: [4, 4]{(more == "" ? "" : ", " + more)}}}";

    [ModuleInitializer]
    internal static void AllowNarration() => Listening.Allow();
}
