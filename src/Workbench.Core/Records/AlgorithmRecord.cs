using System.Text.Json.Serialization;

namespace Workbench.Core.Records;

/// <summary>One competitor: an algorithm with all its parameters settled.</summary>
internal sealed record AlgorithmRecord
{
    /// <summary>The id of an algorithm or an objective that only another tool knows.</summary>
    public const string ImportedId = "imported";

    /// <summary>The parameter with which infeasible points are drawn again.</summary>
    public static Setting Regenerate { get; } = new("constraints", "regenerate");

    /// <summary>Unique in an experiment. It is the user's text.</summary>
    public required string Label { get; init; }
    public required string Id { get; init; }
    public string? Name { get; init; }
    public string? Cites { get; init; }
    public AlgorithmFidelity Fidelity { get; init; }

    /// <summary>Every parameter, defaults included, as a manifest would write it.</summary>
    public IReadOnlyList<Setting> Parameters { get; init; } = [];

    /// <summary>The name of its entry in <see cref="Experiment.Plugins"/>; null for imported results.</summary>
    public string? Plugin { get; init; }
    public SweepPoint? Sweep { get; init; }

    /// <summary>Null for a user's plugin, for imported results and for those of release 1.0.0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int? Revision { get; init; }

    /// <summary>Of the scripts of a program.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? FilesHash { get; init; }

    /// <summary>Whether it regenerates, and pays an evaluation for each check. Up to release 1.1.0 none did.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool PaysForChecks { get; init; }

    /// <summary>The <see cref="CommandOutline"/> of a program; null in the stores of 1.0.0 and 1.1.0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public IReadOnlyList<string>? Outline { get; init; }

    /// <summary>Set for a form that <c>ablate</c> made of another competitor.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public AblatedForm? Ablated { get; init; }

    /// <summary>
    /// Null unless it is a user's code. A plan says only whether it is spared, and the store adds the rest.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Conduct? Conduct { get; init; }

    /// <summary>How many versions of it have run on these seeds, if several. The store adds that to a plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int? VersionsTried { get; init; }

    /// <summary>Null unless its parameters were tuned.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TuningRecord? Tuning { get; init; }

    /// <summary>Whether the user gave it a label that could be taken for its id.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool KeepsLabel { get; init; }

    /// <summary>The user's colour for it, as 0xRRGGBB.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int? Color { get; init; }

    /// <summary>Whether it is known to favour the origin.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool DrawnToOrigin { get; init; }

    /// <summary>Null unless its parameters choose its parts.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public DesignRecord? Design { get; init; }

    /// <summary>What pages call it, where that is settled already: by an export's manifest, or for a view.</summary>
    [JsonIgnore]
    public string? PrintedName { get; init; }

    /// <summary>In a view, the number of the style that it has in the whole experiment.</summary>
    [JsonIgnore]
    public int? Style { get; init; }
}

internal enum AlgorithmFidelity
{
    Unstated,
    Validated,
    Paper,
    Reconstruction,
    Adaptation,
}

internal sealed record Setting(string Name, string Value);

/// <summary>
/// Competitors that came from one manifest entry share a <paramref name="Group"/> and differ in
/// <paramref name="Values"/>.
/// </summary>
internal sealed record SweepPoint(string Group, IReadOnlyList<Setting> Values);

/// <param name="Of">The label of the full algorithm.</param>
/// <param name="Off">The parts that are switched off, each with the value that does so.</param>
internal sealed record AblatedForm(string Of, IReadOnlyList<Setting> Off)
{
    /// <summary>What follows "without" in a form's label.</summary>
    public static string NameOf(IReadOnlyList<Setting> off) => off is [var part] ? part.Name : "all";
}
