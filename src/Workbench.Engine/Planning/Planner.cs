using System.Runtime.InteropServices;
using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Planning;

/// <summary>Turns a definition into a plan, or into the list of all that is wrong with it.</summary>
internal static class Planner
{
    public static string ToolVersion => typeof(Planner).Assembly.GetName().Version?.ToString(3) ?? "unknown";

    /// <summary>The system and the processor, with which a stored platform starts.</summary>
    public static string Machine => $"{ThisSystem.Name} {ThisSystem.Processor}";

    private static string Platform => $"{Machine}, {RuntimeInformation.FrameworkDescription}";

    /// <summary>The manifest's plugin paths that exist. <see cref="Plan"/> reports the others.</summary>
    public static IEnumerable<string> PluginPaths(Definition definition) =>
        definition.Plugins.Select(plugin => definition.Resolve(plugin.Value)).Where(Path.Exists);

    /// <exception cref="InputException">The manifest has faults.</exception>
    public static Plan Plan(Definition definition, Catalogue catalogue, PlanningOptions? options = null)
    {
        var faults = new Faults(definition.FilePath, definition.Errors);
        foreach (var plugin in definition.Plugins.Where(plugin => !Path.Exists(definition.Resolve(plugin.Value))))
            faults.Add(
                plugin.Line,
                $"plugins: {definition.Resolve(plugin.Value)} does not exist; check the path, "
                    + $"and build the plugin first"
            );

        var drafts = ProblemDraft.Expand(definition, catalogue, faults);
        if (definition.Competition is not null && drafts.Count == 0 && faults.All.Count == 0)
            faults.Add(null, "the protocol leaves out these objectives in these dimensions; choose others");
        var dimensions = drafts
            .Select(draft => draft.Dimension)
            .DefaultIfEmpty(ObjectiveType.DefaultDimension)
            .Distinct()
            .ToList();
        var algorithms = new AlgorithmPlanner(definition, catalogue, dimensions, faults).Plan();
        List<AlgorithmRecord> records = [.. algorithms.Select(algorithm => algorithm.Record)];
        records = TuningPlanner.Recorded(records, definition, faults);
        var baseline = Label("baseline", definition.Baseline, records, faults);
        var candidate = Label("candidate", definition.Candidate, records, faults);

        var count = (double)algorithms.Count * drafts.Sum(draft => draft.Instances.Count) * definition.Runs;
        if (count > Limits.Trials)
        {
            faults.Add(
                null,
                $"it makes {Numbers.Format(count)} trials, and the limit is {Limits.Trials}; "
                    + $"split the manifest, or ask for fewer"
            );
            faults.ThrowIfAny();
        }

        var cache = new PluginCache(catalogue.Objectives);
        var problemPlanner = new ProblemPlanner(definition, cache, faults, options?.IsPreview == true);
        List<PlannedProblem> problems = [];
        foreach (var (index, draft) in drafts.Index())
        {
            options?.OnBuilding?.Invoke(draft, index + 1, drafts.Count);
            if (problemPlanner.Plan(draft) is { } problem)
                problems.Add(problem);
        }
        CheckStop(definition, problems, faults);
        faults.ThrowIfAny();

        var plugins = algorithms
            .Select(algorithm => algorithm.Plugin)
            .Concat(problems.Select(problem => problem.Plugin))
            .Distinct()
            .ToList();
        var experiment = new Experiment
        {
            Name = definition.Name,
            Algorithms = records,
            Problems = [.. problems.Select(problem => problem.Record)],
            Baseline = baseline ?? records.FirstOrDefault()?.Label ?? "",
            NamesBaseline = baseline is not null,
            Candidate = candidate,
            Precision = definition.Precision,
            Protocol = ProtocolOf(definition),
            Competition = ProtocolPlanner.Entry(definition),
            Plugins = [PluginFile.Sdk.Record, .. Records(plugins, definition.Report.AttachSources)],
            Report = definition.Report,
        };
        return new Plan(definition, experiment, Trials(definition, algorithms, problems))
        {
            PluginFiles = [.. plugins.OfType<PluginFile>()],
            Warnings = faults.Warnings,
        };
    }

    private static void CheckStop(Definition definition, List<PlannedProblem> problems, Faults faults)
    {
        if (definition.TimeoutSeconds <= definition.Rules.StopSeconds)
            faults.Add(
                definition.StopLine,
                "stop: the 'timeout' would fail each run before its 'seconds' are over; raise it, or remove it"
            );
        var unaffected = problems
            .Where(problem => !problem.Record.OptimumKnown)
            .Select(problem => problem.Record.PlainObjective)
            .Distinct()
            .ToList();
        if (definition.Rules.StopError != definition.Competition?.StopError && unaffected.Count > 0)
            faults.Warn(
                definition.StopLine,
                $"stop.error has no effect on {Phrases.List(unaffected)} without an optimum; give 'optimum', or "
                    + $"use stop.value"
            );
    }

    private static List<PluginRecord> Records(List<ICode> plugins, bool withSources) =>
        AttachedSource.Named(
            plugins.Select(code => code.Record with { Source = withSources ? code.Attachment : null })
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
        Definition definition,
        IReadOnlyList<PlannedAlgorithm> algorithms,
        List<PlannedProblem> problems
    )
    {
        List<(PlannedInstance Instance, int Run, long Seed)> runs = [];
        foreach (var instance in problems.SelectMany(problem => problem.Instances))
        {
            for (var run = 1; run <= definition.Runs; run++)
                runs.Add((instance, run, instance.SeedOf(definition.Seed, run)));
        }

        var trials = new List<PlannedTrial>(algorithms.Count * runs.Count);
        foreach (var algorithm in algorithms)
        {
            foreach (var (instance, run, seed) in runs)
                trials.Add(PlannedTrial.Of(algorithm, instance, run, seed));
        }
        return trials;
    }

    private static Protocol ProtocolOf(Definition definition) =>
        new()
        {
            ManifestName = Path.GetFileName(definition.FilePath),
            ManifestText = definition.Text,
            Seed = definition.Seed,
            Runs = definition.Runs,
            Budget =
                definition.Budgets.Count > 0
                    ? string.Join(", ", definition.Budgets)
                    : definition.Competition?.BudgetText,
            StopError = definition.Rules.StopError,
            StopGenerations = definition.Rules.StopGenerations,
            TimeoutSeconds = definition.TimeoutSeconds,
            ToolVersion = ToolVersion,
            Platform = Platform,
            Arithmetic = ArithmeticKind.Portable,
        };
}
