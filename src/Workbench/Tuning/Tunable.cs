using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Tuning;

/// <summary>One algorithm that is to be tuned. A wildcard or a sweep makes several of one entry.</summary>
internal sealed class Tunable
{
    public required string Label { get; init; }

    /// <summary>The place of its entry among the manifest's algorithms.</summary>
    public required int Place { get; init; }

    /// <summary>Its entry, which names it alone.</summary>
    public required AlgorithmEntry Entry { get; init; }

    /// <summary>What its entry gives under <c>parameters</c>.</summary>
    public required IReadOnlyList<Setting> Given { get; init; }
    public required IReadOnlyList<TunedParameter> Parameters { get; init; }

    /// <summary>The value that each tuned parameter has without tuning; null where a program is given none.</summary>
    public required IReadOnlyList<string?> Defaults { get; init; }

    /// <summary>Whether a parameter has an effect, among those that a setting gives.</summary>
    public required Func<string, IReadOnlyList<Setting>, bool> HasEffect { get; init; }

    public required Definition Definition { get; init; }
    public required Catalogue Catalogue { get; init; }

    /// <summary>Those of the training and of the test, as the winner must be able to run in all.</summary>
    public required IReadOnlyList<int> Dimensions { get; init; }

    public bool IsProgram => Entry.Program is not null;

    /// <summary>
    /// The defaults, or the nearest values in the ranges. A choice is its place in the list. A default that has no
    /// place in its range, such as "auto", is NaN.
    /// </summary>
    public double[] Start => WithoutUnused([.. Parameters.Zip(Defaults, StartOf)]);

    /// <summary>The tuned parameters' values, as records and keys spell them.</summary>
    public List<string> Spell(double[] values)
    {
        List<string> spelt = [.. values.Select(Spell)];
        var settings = AllSettings(spelt);
        return
        [
            .. Parameters.Zip(spelt, (parameter, value) =>
                HasEffect(parameter.Name, settings) ? value : TuningRecord.Unused
            ),
        ];
    }

    /// <summary>With NaN for what has no effect, so that settings which run alike are alike.</summary>
    public double[] WithoutUnused(double[] values) =>
        [.. values.Zip(Spell(values), (value, text) => text == TuningRecord.Unused ? double.NaN : value)];

    /// <summary>All that its entry would give under <c>parameters</c>.</summary>
    public List<Setting> SettingsWith(IReadOnlyList<string> values)
    {
        var all = AllSettings(values);
        return all.FindAll(setting => HasEffect(setting.Name, all));
    }

    /// <summary>The algorithm with these values, and what would keep it from running, if anything.</summary>
    public (PlannedAlgorithm Algorithm, string? Fault) Configure(double[] values)
    {
        var faults = new Faults(Definition.FilePath);
        var named = Entry.Expand(Definition, Catalogue, faults).Single();
        var (record, spec) = named.Configure(Label, SettingsWith(Spell(values)), Dimensions);
        return (new PlannedAlgorithm(record, spec, named.Plugin), faults.All is [var first, ..] ? first.Message : null);
    }

    /// <summary>The parts under <c>ablate</c> that these values switch off already.</summary>
    public List<string> PartsOffIn(IReadOnlyList<string> values)
    {
        var named = Entry.Expand(Definition, Catalogue, new Faults(Definition.FilePath)).Single();
        var settings = SettingsWith(values);
        var full = Fingerprint(settings);
        return
        [
            .. from part in Entry.Ablate
            let off = named.SweepOf([part]).Combinations().First().All
            where Fingerprint(AblationPlanner.Without(settings, off)) == full
            select part.Name,
        ];

        string Fingerprint(List<Setting> given) =>
            TrialKey.Fingerprint(named.Configure(Label, given, Dimensions).Spec.Identity());
    }

    /// <summary>
    /// Whether these values differ from the entry's preset in anything that <c>ablate: preset</c> takes back.
    /// </summary>
    public bool DepartsFromPreset(IReadOnlyList<string> values)
    {
        var tuned = Entry with
        {
            Parameters =
            [
                .. SettingsWith(values).Select(setting => new ParameterEntry(setting.Name, [new(setting.Value)])),
            ],
        };
        return tuned.Expand(Definition, Catalogue, new Faults(Definition.FilePath)).Single().DeparturesFromPreset(0)
            is [_, ..];
    }

    private List<Setting> AllSettings(IReadOnlyList<string> values) =>
        [
            .. Given.ExceptBy(Parameters.Select(parameter => parameter.Name), setting => setting.Name),
            .. Parameters.Zip(values, (parameter, value) => new Setting(parameter.Name, value)),
        ];

    private static double StartOf(TunedParameter parameter, string? value)
    {
        if (parameter.Choices.Count > 0)
            return Math.Max(0, parameter.Choices.ToList().IndexOf(value ?? ""));
        if (value is null)
        {
            var middle = parameter.Log
                ? Math.Sqrt(parameter.From) * Math.Sqrt(parameter.To)
                : (parameter.From + parameter.To) / 2;
            return Within(Numbers.Real(FormattableString.Invariant($"{middle:E3}")) ?? middle);
        }
        if (parameter.TimesDimension)
            return Quantity.Parse(value) is { TimesDimension: true } multiple ? Within(multiple.Factor) : double.NaN;
        return Numbers.Real(value) is { } number ? Within(number) : double.NaN;

        double Within(double wanted) =>
            Math.Clamp(parameter.Whole ? Math.Round(wanted) : wanted, parameter.From, parameter.To);
    }

    private string Spell(double value, int place)
    {
        var parameter = Parameters[place];
        if (double.IsNaN(value))
            return Defaults[place]!;
        if (parameter.Choices.Count > 0)
            return parameter.Choices[(int)value];
        if (parameter.Whole)
            return new Quantity((long)value, parameter.TimesDimension).ToString();

        // To a program, 1 and 1.0 may be of different types.
        var text = Numbers.Format(value);
        return IsProgram && !text.AsSpan().ContainsAny(".e") ? text + ".0" : text;
    }
}
