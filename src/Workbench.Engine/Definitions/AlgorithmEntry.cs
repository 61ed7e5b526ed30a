using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Definitions;

/// <summary>One item of an experiment's algorithms. Each kind of algorithm is a type.</summary>
internal abstract record AlgorithmEntry(int Line)
{
    public string? Label { get; init; }

    /// <summary>As 0xRRGGBB.</summary>
    public int? Color { get; init; }
    public IReadOnlyList<ParameterEntry> Parameters { get; init; } = [];
    public TuneEntry? Tune { get; init; }
    public bool? Verify { get; init; }

    /// <summary>What the record of a user's algorithm starts with.</summary>
    protected Conduct ConductIn(Definition definition) => new() { IsSpared = !(Verify ?? definition.Verify) };

    /// <summary>The parts to switch off in turn, each with the one value that does so.</summary>
    public IReadOnlyList<ParameterEntry> Ablate { get; init; } = [];

    /// <summary>The line of <c>ablate: preset</c>, which stands for each departure from the preset.</summary>
    public int? AblatesPresetAt { get; init; }

    /// <summary>The program that it would start, with its arguments; null if it starts none.</summary>
    public virtual IReadOnlyList<string>? Program => null;

    /// <summary>The algorithms that it names: a wildcard may name several, and a fault none.</summary>
    public abstract IEnumerable<INamedAlgorithm> Expand(Definition definition, Catalogue catalogue, Faults faults);
}

/// <summary>One algorithm that an entry names, before its sweep is expanded.</summary>
internal interface INamedAlgorithm
{
    /// <summary>Its label, less the values that are swept.</summary>
    string Name { get; }

    /// <summary>The code that runs it.</summary>
    ICode Plugin { get; }
    Sweep Sweep { get; }

    /// <summary>Checks other values for its parameters, as those of <see cref="Sweep"/> were.</summary>
    Sweep SweepOf(IEnumerable<ParameterEntry> values);

    /// <summary>The value that a parameter has with these settings; null if a program is given none.</summary>
    string? ValueOf(string parameter, IReadOnlyList<Setting> given);

    /// <summary>The preset's value of each parameter that the entry changes; null if it has no preset.</summary>
    IReadOnlyList<ParameterEntry>? DeparturesFromPreset(int line);

    /// <summary>One point of the sweep. What keeps it from running in one of the dimensions is reported.</summary>
    (AlgorithmRecord Record, AlgorithmSpec Spec) Configure(
        string label,
        IReadOnlyList<Setting> given,
        IReadOnlyList<int> dimensions
    );
}
