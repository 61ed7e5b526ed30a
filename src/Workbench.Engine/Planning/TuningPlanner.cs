using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;

namespace Workbench.Engine.Planning;

/// <summary>What tuning means for a plan: it must have been done, and the algorithms carry its records.</summary>
internal static class TuningPlanner
{
    /// <summary>Where the tuned form of a manifest goes: beside it, so that its paths stay right.</summary>
    public static string TunedPath(string manifest) => Path.ChangeExtension(manifest, ".tuned.yaml");

    public static List<AlgorithmRecord> Recorded(List<AlgorithmRecord> algorithms, Definition definition, Faults faults)
    {
        if (definition.Algorithms.Select(entry => entry.Tune).FirstOrDefault(tune => tune is not null) is { } pending)
        {
            var tune = ShellWords.Join(["workbench", "tune", definition.FilePath]);
            var run = ShellWords.Join(["workbench", "run", TunedPath(definition.FilePath)]);
            faults.Add(pending.Line, $"tune: these parameters have no values yet; first run: {tune}, and then: {run}");
        }

        List<AlgorithmRecord> recorded = [.. algorithms];
        foreach (var (label, record) in definition.Tuned)
        {
            // A sweep of another parameter may have been added since.
            var places = Enumerable
                .Range(0, recorded.Count)
                .Where(place => IsCalled(recorded[place].Label) || IsCalled(recorded[place].Sweep?.Group))
                .ToList();
            if (places.Count == 0 && recorded.Count > 0)
                faults.Add(
                    label.Line,
                    $"tuned: no algorithm has the label {Spelling.Quote(label.Value)}; "
                        + "if you renamed it, rename it here too, and if you removed it, remove this item"
                );
            foreach (var place in places)
                recorded[place] = With(recorded[place], record);

            bool IsCalled(string? name) => label.Value.Equals(name, StringComparison.OrdinalIgnoreCase);
        }
        return recorded;
    }

    private static AlgorithmRecord With(AlgorithmRecord algorithm, TuningRecord record)
    {
        // A record does not show the host's parameters while they are unused.
        var changed = record
            .Parameters.Zip(record.Best, (parameter, value) => new Setting(parameter.Name, value))
            .Where(best => best.Value != TuningRecord.Unused && !algorithm.Parameters.Contains(best))
            .Where(best => best != new Setting("constraints", "feasibility") || IsShown(best.Name))
            .Select(best => best.Name);
        return algorithm with { Tuning = record with { Changed = [.. changed] } };

        bool IsShown(string name) => algorithm.Parameters.Any(setting => setting.Name == name);
    }
}
