using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>Reads the mappings whose keys are the names of parameters.</summary>
internal static class ParameterReader
{
    public static Shape<List<ParameterEntry>> Values { get; } =
        new("names and values", MappingTo(OneOrMany(AnyValue())), ReadValues);

    /// <summary>Each part with the one value that switches it off, or else the word "preset".</summary>
    public static Shape<Func<AlgorithmEntry, AlgorithmEntry>> OffValues { get; } =
        new("names and values, or `preset`", AnyOf(MappingTo(AnyValue()), OneOf(["preset"])), ReadAblation);

    /// <param name="name">The parameter.</param>
    /// <param name="value">A scalar, or a list of them.</param>
    public static ParameterEntry Entry(Scalar name, Node value) =>
        value is Sequence list
            ? new(name.Text, [.. list.Items.Cast<Scalar>().Select(item => item.Written())], name.Line)
            {
                SplitNumber = list.SplitNumber,
            }
            : new(name.Text, [((Scalar)value).Written()], name.Line);

    private static List<ParameterEntry> ReadValues(Fields fields, string name)
    {
        if (fields[name] is not (Mapping or null))
            fields.Fault(name, "write them as { np: 50, f: 0.5 }, with a space after each colon");

        List<ParameterEntry> parameters = [];
        foreach (var (key, value) in (fields[name] as Mapping)?.Entries ?? [])
        {
            var items = value is Sequence list ? list.Items : [value];
            if (items.Count > 0 && items.All(item => item is Scalar { IsEmpty: false }))
                parameters.Add(Entry(key, value));
            else
                fields.Faults.Add(
                    key.Line,
                    $"parameter {Spelling.Quote(key.Text)} needs a value or a list of values, after a colon and a space"
                );
        }
        return parameters;
    }

    private static Func<AlgorithmEntry, AlgorithmEntry> ReadAblation(Fields fields, string name)
    {
        if (fields[name] is Scalar word && word.Text.Trim().Equals("preset", StringComparison.OrdinalIgnoreCase))
            return entry => entry with { AblatesPresetAt = word.Line };
        var parts = ReadOffValues(fields, name);
        return entry => entry with { Ablate = parts };
    }

    private static List<ParameterEntry> ReadOffValues(Fields fields, string name)
    {
        if (fields[name] is not (Mapping { Entries.Count: > 0 } or null))
            fields.Fault(name, "give each part the value that switches it off, as in { archive: 0, restart: false }");

        List<ParameterEntry> parts = [];
        foreach (var (key, value) in (fields[name] as Mapping)?.Entries ?? [])
        {
            if (value is Scalar { IsEmpty: false })
                parts.Add(Entry(key, value));
            else
                fields.Faults.Add(
                    key.Line,
                    $"ablate: {Spelling.Quote(key.Text)} needs the one value that switches it off, "
                        + "after a colon and a space"
                );
        }
        return parts;
    }
}
