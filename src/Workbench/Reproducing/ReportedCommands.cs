using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;

namespace Workbench.Reproducing;

/// <summary>The commands of a report's manifest, each with a name of its own.</summary>
internal sealed class ReportedCommands
{
    private readonly ReportedRun reported;
    private readonly Dictionary<object, WantedCommand> byEntry = new(ReferenceEqualityComparer.Instance);

    public ReportedCommands(ReportedRun reported)
    {
        this.reported = reported;
        foreach (var entry in reported.Manifest.Algorithms.OfType<ProgramAlgorithmEntry>())
            Add(entry, LabelOf(entry), "an algorithm", entry.Program);
        foreach (var entry in reported.Manifest.Objectives.OfType<ProgramObjectiveEntry>())
            Add(entry, entry.Label, "an objective", entry.Program);
    }

    public List<WantedCommand> All { get; } = [];

    /// <summary>The manifest with the user's words for every command. They must have given each.</summary>
    public Definition With(TypedCommands typed)
    {
        var manifest = reported.Manifest;
        var algorithms = manifest.Algorithms.Select(entry =>
            entry is ProgramAlgorithmEntry program
                ? program with
                {
                    Command = Typed(program, program.Command),
                    Label = LabelOf(program),
                }
                : entry
        );
        var objectives = manifest.Objectives.Select(entry =>
            entry is ProgramObjectiveEntry program ? program with { Command = Typed(program, program.Command) } : entry
        );
        return manifest with { Algorithms = [.. algorithms], Objectives = [.. objectives] };

        Located<string[]> Typed(object entry, Located<string[]> command) =>
            command with
            {
                Value = typed.For(byEntry[entry]) ?? throw new InvalidOperationException("It was not typed."),
            };
    }

    // An objective may have one label in two dimensions, or that of an algorithm.
    private void Add(object entry, string? label, string role, IReadOnlyList<string> words)
    {
        label ??= ProgramSettings.Id;
        var name = label;
        for (var copy = 2; All.Exists(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)); copy++)
            name = $"{label}#{Numbers.Format(copy)}";
        All.Add(new WantedCommand(name, role, words));
        byEntry[entry] = All[^1];
    }

    // Without a label it was named after its first file, which the user's command may call otherwise.
    private string? LabelOf(ProgramAlgorithmEntry entry)
    {
        if (entry.Label is not null)
            return entry.Label;
        var entries = reported.Manifest.Algorithms;
        var earlier = entries
            .TakeWhile(other => !ReferenceEquals(other, entry))
            .Count(other => other.Label is null && other.Program?.SequenceEqual(entry.Program) == true);
        return reported
            .Experiment.Algorithms.Where(record => record.Ablated is null)
            .Where(record => ProgramSettings.CommandIn(record.Parameters)?.Value == string.Join(' ', entry.Program))
            .Select(record => record.Sweep?.Group ?? record.Label)
            .Except(entries.Select(other => other.Label))
            .ElementAtOrDefault(earlier);
    }
}
