using System.Text.Json.Serialization;

namespace Workbench.Core.Records;

/// <summary>An objective in one dimension. The statistics pool its instances.</summary>
internal sealed record ProblemRecord
{
    /// <summary>The objective's label: with the dimension, unique in an experiment. It is the user's text.</summary>
    public required string Objective { get; init; }
    public required int Dimension { get; init; }

    /// <summary>A plugin's id such as "bbob/f1", or "formula" or "command".</summary>
    public required string Id { get; init; }
    public string? Name { get; init; }

    /// <summary>The suite's class of function, such as "separable".</summary>
    public string? Group { get; init; }

    /// <summary>Evaluations allowed to a trial; null when unknown, or when only generations limit it.</summary>
    public long? Budget { get; init; }
    public bool Maximize { get; init; }
    public bool Constrained { get; init; }

    /// <summary>Whether trials have an <see cref="TrialRecord.Error"/>.</summary>
    public bool OptimumKnown { get; init; }
    public bool OptimumAtCentre { get; init; }
    public IReadOnlyList<InstanceRecord> Instances { get; init; } = [];

    /// <summary>The box, the formula and the like, for the report's set-up.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>The name of its entry in <see cref="Experiment.Plugins"/>, if a plugin provides it.</summary>
    public string? Plugin { get; init; }

    /// <summary>Null for a user's plugin, for imported results and for those of release 1.0.0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int? Revision { get; init; }

    /// <summary>Of the data files or scripts that it reads, if all its instances read the same.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? FilesHash { get; init; }

    /// <summary>How many fresh evaluations of its final point a noisy run is scored by; 0 for none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Reevaluations { get; init; }

    /// <summary>The setting that marks an objective with noise.</summary>
    public static Setting Noise { get; } = new("noise", "yes");

    [JsonIgnore]
    public bool IsNoisy => Settings.Contains(Noise);

    /// <summary>Whether a manifest defines it, as a formula or a program.</summary>
    [JsonIgnore]
    public bool IsDefinedInManifest => Id is "formula" or "command";
}

internal sealed record InstanceRecord(int Number, double? Optimum);
