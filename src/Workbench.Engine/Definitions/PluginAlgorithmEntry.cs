using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Definitions;

/// <summary>A plugin's algorithms, by an id, a wildcard, a set or a range.</summary>
internal sealed record PluginAlgorithmEntry(Located<string> Id) : AlgorithmEntry(Id.Line)
{
    public Located<string>? PresetName { get; init; }

    public override IEnumerable<INamedAlgorithm> Expand(Definition definition, Catalogue catalogue, Faults faults)
    {
        var types = Catalogue.Match(catalogue.Algorithms, Id.Value);
        if (types.Count == 0)
            faults.Add(Id.Line, catalogue.UnknownAlgorithm(Id.Value));
        var isSet = AlgorithmSets.Members(catalogue.Algorithms, Id.Value).Count > 0;
        foreach (var type in types)
        {
            // A set is labelled as a wildcard is, and gives way to a member that has an entry of its own.
            var name = Ids.Label(Label, isSet || types.Count > 1 ? "*" : Id.Value, type.Id);
            if (
                !isSet
                || !definition
                    .Algorithms.OfType<PluginAlgorithmEntry>()
                    .Any(other => other.Lists(type, name, catalogue))
            )
                yield return new Named(
                    this,
                    name,
                    type,
                    PresetOf(type, faults),
                    definition.Start?.Value.Length,
                    catalogue,
                    faults
                )
                {
                    Conduct = type.Revision is null ? ConductIn(definition) : null,
                };
        }
    }

    private bool Lists(AlgorithmType type, string name, Catalogue catalogue) =>
        Catalogue.Find(catalogue.Algorithms, Id.Value) == type
        && name.Equals(Label ?? type.Id, StringComparison.OrdinalIgnoreCase);

    private Preset? PresetOf(AlgorithmType type, Faults faults)
    {
        if (PresetName is not { } name)
            return null;
        if (type.Presets.FirstOrDefault(preset => preset.IsCalled(name.Value)) is { } chosen)
            return chosen;
        var mend =
            type.Presets.Count == 0
                ? "it has none, so remove 'preset'"
                : Spelling.Mend(name.Value, type.Presets.Select(preset => preset.Name));
        faults.Add(name.Line, $"{type.Id} has no preset {Spelling.Quote(name.Value)}; {mend}");
        return null;
    }

    private sealed class Named(
        PluginAlgorithmEntry entry,
        string name,
        AlgorithmType type,
        Preset? preset,
        int? startPoints,
        Catalogue catalogue,
        Faults faults
    ) : INamedAlgorithm
    {
        private const string OnePointMend =
            ". 'start' is the whole population; give one known point as 'guess: [1, 2]'";

        public Conduct? Conduct { get; init; }
        public string Name => name;
        public ICode Plugin => type.Plugin;
        public Sweep Sweep { get; } =
            Sweep.ToRun(
                type,
                entry.Parameters,
                parameter => preset?.ValueOf(parameter.Name) ?? parameter.Default,
                faults
            );

        public string ValueOf(string parameter, IReadOnlyList<Setting> given) =>
            ValueOf(type.Parameters.First(declared => declared.Name == parameter), given);

        public Sweep SweepOf(IEnumerable<ParameterEntry> values) => Sweep.Check(type, values, faults);

        public (AlgorithmRecord Record, AlgorithmSpec Spec) Configure(
            string label,
            IReadOnlyList<Setting> given,
            IReadOnlyList<int> dimensions
        )
        {
            var settings = type.EffectiveSettings(parameter => ValueOf(parameter, given));
            foreach (var dimension in dimensions)
                Validate(settings, dimension);

            var earned = ValidatedSettings.FidelityOf(type, settings);
            var design =
                type.IsModular && faults.All.Count == 0 && dimensions is [var first, ..]
                    ? Designs.Of(type, settings, first, catalogue)
                    : null;
            var record = new AlgorithmRecord
            {
                Label = label,
                Id = type.Id,
                Name = type.Declared.Name,
                Cites = type.Declared.Cites,
                Fidelity = Enum.TryParse<AlgorithmFidelity>(earned.ToString(), out var fidelity) ? fidelity : default,
                Parameters = Shown(settings),
                Plugin = type.Plugin.Name,
                Revision = type.Revision,
                PaysForChecks = settings.Contains(AlgorithmRecord.Regenerate) && !type.IsOwn("constraints"),
                Conduct = Conduct,
                DrawnToOrigin = type.Declared.DrawnToOrigin || design?.Parts.Any(part => part.DrawnToOrigin) is true,
                Design = design,
            };
            return (record, PluginAlgorithmSpec.Of(type, settings));
        }

        // What has an effect only through another departure is taken back with that.
        public IReadOnlyList<ParameterEntry>? DeparturesFromPreset(int line)
        {
            if (preset is null)
                return null;
            var own = type.EffectiveSettings(parameter => ValueOf(parameter, Sweep.Combinations().First().All));
            return
            [
                .. type.EffectiveSettings(parameter => ValueOf(parameter, []))
                    .Where(original =>
                        type.IsOwn(original.Name)
                        && own.Exists(setting => setting.Name == original.Name && setting != original)
                    )
                    .Select(original => new ParameterEntry(original.Name, [new(original.Value, line)], line)),
            ];
        }

        // The host's parameters are noise in a report until they are used.
        private List<Setting> Shown(List<Setting> settings)
        {
            var handling = settings.First(setting => setting.Name == "constraints").Value;
            return settings.FindAll(setting =>
                type.IsOwn(setting.Name)
                || (setting.Name == "penalty" ? handling == "penalty" : handling != "feasibility")
            );
        }

        private string ValueOf(Parameter parameter, IReadOnlyList<Setting> given)
        {
            if (given.FirstOrDefault(setting => setting.Name == parameter.Name) is { } chosen)
                return chosen.Value;
            if (parameter.Name == "np" && startPoints is { } count)
                return Numbers.Format(count);
            return preset?.ValueOf(parameter.Name) ?? parameter.Default ?? "";
        }

        private void Validate(List<Setting> settings, int dimension)
        {
            try
            {
                var (algorithm, options) = type.Create(settings, dimension);
                foreach (var fault in algorithm.Validate(dimension))
                    Fault(fault.Parameter, $"{type.Id} {fault.Message}");
                if (options.Constraints == ConstraintHandling.Regenerate && !type.Declared.Regenerates)
                    Fault("constraints", $"{type.Id} cannot regenerate its points; use 'feasibility' or 'penalty'");
                if (options.Constraints == ConstraintHandling.Epsilon && !type.Declared.TakesEpsilon)
                    Fault(
                        "constraints",
                        $"{type.Id} cannot take 'epsilon', which changes the order of points that it has "
                            + $"stored; use 'feasibility' or 'penalty'"
                    );
                if (
                    options.Constraints != ConstraintHandling.Penalty
                    && options.Penalty != TrialSettings.DefaultPenalty
                )
                    Fault("penalty", "penalty: has no effect by itself; add 'constraints: penalty'");
                if (
                    startPoints is { } count
                    && settings.Find(setting => setting.Name == "np") is { } np
                    && Quantity.Parse(np.Value)?.In(dimension) != count
                )
                    Fault("np", $"np is {np.Value}, but 'start' has {count} points; remove np, or make them agree");
            }
            catch (FormatException e)
            {
                faults.Add(
                    entry.Line,
                    $"{type.Id} in {dimension}-D: {e.Message}{(startPoints == 1 ? OnePointMend : "")}"
                );
            }
            catch (Exception e)
            {
                faults.Add(entry.Line, $"{type.Id} {PluginFault.Describe(e)}");
            }
        }

        private void Fault(string parameter, string message) =>
            faults.Add(
                Sweep.LineOf(parameter) ?? entry.Line,
                parameter == "np" && startPoints == 1 ? message + OnePointMend : message
            );
    }
}
