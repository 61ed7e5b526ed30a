using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>
/// A parameter's values: more than one make a sweep. For the split number, see <see cref="Sequence"/>.
/// </summary>
internal sealed record ParameterEntry(string Name, int Line, IReadOnlyList<Scalar> Values, string? SplitNumber)
{
    public static IReadOnlyList<ParameterEntry> ReadAll(Fields fields, Faults faults)
    {
        if (fields["parameters"] is not (Mapping or null))
            fields.Fault("parameters", "write them as { np: 50, f: 0.5 }, with a space after each colon");

        List<ParameterEntry> parameters = [];
        foreach (var (key, value) in (fields["parameters"] as Mapping)?.Entries ?? [])
        {
            var items = value is Sequence list ? list.Items : [value];
            if (items.Count > 0 && items.All(item => item is Scalar { IsEmpty: false }))
                parameters.Add(
                    new ParameterEntry(key.Text, key.Line, [.. items.Cast<Scalar>()], (value as Sequence)?.SplitNumber)
                );
            else
                faults.Add(
                    key.Line,
                    $"parameter {Spelling.Quote(key.Text)} needs a value or a list of values, after a colon and a space"
                );
        }
        return parameters;
    }

    /// <summary>The parts that <c>ablate</c> names, each with its one "off" value.</summary>
    public static IReadOnlyList<ParameterEntry> ReadOffValues(Fields fields, Faults faults)
    {
        if (fields["ablate"] is not (Mapping { Entries.Count: > 0 } or null))
            fields.Fault(
                "ablate",
                "give each part the value that switches it off, as in { archive: 0, restart: false }"
            );

        List<ParameterEntry> parts = [];
        foreach (var (key, value) in (fields["ablate"] as Mapping)?.Entries ?? [])
        {
            if (value is Scalar { IsEmpty: false } off)
                parts.Add(new ParameterEntry(key.Text, key.Line, [off], SplitNumber: null));
            else
                faults.Add(
                    key.Line,
                    $"ablate: {Spelling.Quote(key.Text)} needs the one value that switches it off, "
                        + "after a colon and a space"
                );
        }
        return parts;
    }
}
