using Workbench.Core.Records;
using Workbench.Engine.Definitions;

namespace Workbench.Engine.Planning;

/// <summary>Checks an entry's <c>ablate</c>, and says which forms it stands for.</summary>
internal sealed class AblationPlanner
{
    public const string NoPreset = "ablate: this entry has no 'preset' to depart from; add one, or name the parts";

    private readonly Sweep offValues;
    private readonly Faults faults;

    public AblationPlanner(AlgorithmEntry entry, INamedAlgorithm algorithm, Faults faults)
    {
        this.faults = faults;

        // What departs from the preset is known only after tuning.
        offValues = algorithm.SweepOf(
            entry is { AblatesPresetAt: { } line, Tune: null } ? Departures(algorithm, line) : entry.Ablate
        );
        var parts = offValues.Combinations().First().All;
        var swept = algorithm.Sweep.Combinations().First().Swept.Select(setting => setting.Name).ToHashSet();
        foreach (var part in parts.Where(part => swept.Contains(part.Name)))
            Fault(part, "is swept too; give it one value under 'parameters', or remove it from 'ablate'");

        List<Setting> kept = [.. parts.Where(part => !swept.Contains(part.Name))];
        List<IReadOnlyList<Setting>> forms = [.. kept.Select(part => (Setting[])[part])];
        if (kept.Count > 1)
            forms.Add(kept);
        Forms = forms;
    }

    /// <summary>For each form, the parts that it lacks: each alone, and then all together.</summary>
    public IReadOnlyList<IReadOnlyList<Setting>> Forms { get; }

    public static List<Setting> Without(IReadOnlyList<Setting> given, IReadOnlyList<Setting> off) =>
        [
            .. given.Select(setting => off.FirstOrDefault(part => part.Name == setting.Name) ?? setting),
            .. off.Where(part => given.All(setting => setting.Name != part.Name)),
        ];

    /// <summary>Reports a form that is the full algorithm over again.</summary>
    public void CheckDiffers(PlannedAlgorithm full, PlannedAlgorithm form)
    {
        if (form.Record.Ablated?.Off is [var part] && form.Fingerprint == full.Fingerprint)
            Fault(
                part,
                $"is {part.Value} in {full.Record.Label} already, so nothing would be removed; "
                    + "give the value that switches it off, or switch it on under 'parameters'"
            );
    }

    private IReadOnlyList<ParameterEntry> Departures(INamedAlgorithm algorithm, int line)
    {
        var departures = algorithm.DeparturesFromPreset(line);
        if (departures is null)
            faults.Add(line, NoPreset);
        else if (departures.Count == 0)
            faults.Add(
                line,
                "ablate: nothing departs from the preset; change a part under 'parameters', or remove 'ablate'"
            );
        return departures ?? [];
    }

    private void Fault(Setting part, string message) =>
        faults.Add(offValues.LineOf(part.Name), $"ablate: {part.Name} {message}");
}
