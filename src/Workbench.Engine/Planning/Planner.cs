using System.Runtime.InteropServices;
using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Planning;

/// <summary>Turns a manifest into a plan, or into the list of all that is wrong with it.</summary>
internal static class Planner
{
    public static string ToolVersion => typeof(Planner).Assembly.GetName().Version?.ToString(3) ?? "unknown";

    private static string Platform =>
        $"{ThisSystem.Name} {ThisSystem.Processor}, {RuntimeInformation.FrameworkDescription}";

    /// <summary>The manifest's plugin paths that exist. <see cref="Plan"/> reports the others.</summary>
    public static IEnumerable<string> PluginPaths(Manifest manifest) =>
        manifest.Plugins.Select(plugin => manifest.Resolve(plugin.Value)).Where(Path.Exists);

    /// <exception cref="InputException">The manifest has faults.</exception>
    public static Plan Plan(Manifest manifest, Catalogue catalogue)
    {
        var faults = new Faults(manifest.FilePath, manifest.Errors) { Text = manifest.Text };
        foreach (var plugin in manifest.Plugins.Where(plugin => !Path.Exists(manifest.Resolve(plugin.Value))))
            faults.Add(
                plugin.Line,
                $"plugins: {manifest.Resolve(plugin.Value)} does not exist; check the path, and build the plugin first"
            );

        var drafts = ProblemDraft.Expand(manifest, catalogue, faults);
        if (manifest.Competition is not null && drafts.Count == 0 && faults.All.Count == 0)
            faults.Add(null, "the protocol leaves out these objectives in these dimensions; choose others");
        var dimensions = drafts
            .Select(draft => draft.Dimension)
            .DefaultIfEmpty(ObjectiveType.DefaultDimension)
            .Distinct()
            .ToList();
        var algorithms = new AlgorithmPlanner(manifest, catalogue, dimensions, faults).Plan();
        List<AlgorithmRecord> records = [.. algorithms.Select(algorithm => algorithm.Record)];
        records = TuningPlanner.Recorded(records, manifest, faults);
        var baseline = Label("baseline", manifest.Baseline, records, faults);
        var candidate = Label("candidate", manifest.Candidate, records, faults);

        var count = (double)algorithms.Count * drafts.Sum(draft => draft.Instances.Count) * manifest.Runs;
        if (count > Limits.Trials)
        {
            faults.Add(
                null,
                $"it makes {Numbers.Format(count)} trials, and the limit is {Limits.Trials}; "
                    + $"split the manifest, or ask for fewer"
            );
            faults.ThrowIfAny();
        }

        var problemPlanner = new ProblemPlanner(manifest, new PluginCache(catalogue.Objectives), faults);
        var problems = drafts.Select(problemPlanner.Plan).OfType<PlannedProblem>().ToList();
        faults.ThrowIfAny();

        var plugins = algorithms
            .Select(algorithm => algorithm.Plugin)
            .Concat(problems.Select(problem => problem.Plugin))
            .Distinct()
            .ToList();
        var experiment = new Experiment
        {
            Name = manifest.Name,
            Algorithms = records,
            Problems = [.. problems.Select(problem => problem.Record)],
            Baseline = baseline ?? records.FirstOrDefault()?.Label ?? "",
            Candidate = candidate,
            Precision = manifest.Precision,
            Protocol = ProtocolOf(manifest),
            Competition = ProtocolPlanner.Entry(manifest),
            Plugins = [PluginFile.Sdk.Record, .. Records(plugins, manifest.Report.AttachSources)],
            Report = manifest.Report,
        };
        return new Plan(manifest, experiment, Trials(manifest, algorithms, problems)) { PluginFiles = plugins };
    }

    private static List<PluginRecord> Records(List<PluginFile> plugins, bool withSources) =>
        AttachedSource.Named(
            plugins.Select(plugin =>
                withSources && plugin.Source is { } source
                    ? plugin.Record with
                    {
                        Source = new(source.FileName, source.Text),
                    }
                    : plugin.Record
            )
        );

    private static string? Label(string key, Located<string>? name, List<AlgorithmRecord> algorithms, Faults faults)
    {
        if (name is not { } given)
            return null;
        var label = AlgorithmLabels.Find(given.Value, algorithms);
        if (label is null && algorithms.Count > 0)
            faults.Add(given.Line, $"{key}: {AlgorithmLabels.Complaint(given.Value, algorithms)}");
        return label;
    }

    private static List<PlannedTrial> Trials(
        Manifest manifest,
        IReadOnlyList<PlannedAlgorithm> algorithms,
        List<PlannedProblem> problems
    )
    {
        List<(PlannedInstance Instance, int Run, long Seed)> runs = [];
        foreach (var instance in problems.SelectMany(problem => problem.Instances))
        {
            var spec = instance.Spec;
            for (var run = 1; run <= manifest.Runs; run++)
            {
                var seed = TrialSeed.Of(manifest.Seed, instance.SeedName, spec.Dimension, spec.Instance, run);
                runs.Add((instance, run, seed));
            }
        }

        var trials = new List<PlannedTrial>(algorithms.Count * runs.Count);
        foreach (var algorithm in algorithms)
        {
            foreach (var (instance, run, seed) in runs)
            {
                var key = TrialKey.Of(algorithm.Fingerprint, instance.Fingerprint, seed);
                trials.Add(new PlannedTrial(key, algorithm, instance, run, seed));
            }
        }
        return trials;
    }

    private static Protocol ProtocolOf(Manifest manifest) =>
        new()
        {
            ManifestName = Path.GetFileName(manifest.FilePath),
            ManifestText = manifest.Text,
            Seed = manifest.Seed,
            Runs = manifest.Runs,
            Budget = manifest.Budget?.ToString() ?? manifest.Competition?.BudgetText,
            StopError = manifest.StopError,
            StopGenerations = manifest.StopGenerations,
            TimeoutSeconds = manifest.TimeoutSeconds,
            ToolVersion = ToolVersion,
            Platform = Platform,
            Arithmetic = manifest.Arithmetic ?? ArithmeticKind.Portable,
        };
}
