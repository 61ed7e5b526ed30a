using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>Reads a manifest's <c>guess</c> and <c>start</c>.</summary>
internal static class GivenPointReader
{
    public static Shape<Located<GivenPoint>> One { get; } =
        new("a list of values, or names with values", AnyOf(OneOrMany(Text()), MappingTo(Text())), ReadOne);

    public static Shape<Located<GivenPoint[]>> Several { get; } =
        new("a list of points", ListOf(One.Schema), ReadSeveral);

    private static Located<GivenPoint>? ReadOne(Fields fields, string key)
    {
        if (fields[key] is not Sequence { Items: [Sequence, ..] })
            return Read(fields[key]!, key, fields) is { } point ? new(point, fields.LineOf(key)) : null;
        fields.Fault(key, "needs one point, as in [1, 2]; give several as 'start'");
        return null;
    }

    private static Located<GivenPoint[]>? ReadSeveral(Fields fields, string key)
    {
        var rows = fields.Items(key);
        var points = rows.Select(row => Read(row, key, fields)).OfType<GivenPoint>().ToArray();
        return rows.Count > 0 && points.Length == rows.Count ? new(points, fields.LineOf(key)) : null;
    }

    private static GivenPoint? Read(Node node, string key, Fields fields)
    {
        if (node is Sequence { SplitNumber: { } number })
        {
            fields.Faults.Add(node.Line, $"{key}: {Numbers.SplitComplaint(number)}");
            return null;
        }

        var named = (node as Mapping)?.Entries;
        var items = named?.Select(entry => entry.Value).ToList() ?? (node as Sequence)?.Items ?? [node];
        List<string> values = [.. items.Select(item => fields.AsScalar(key, item)?.Text.Trim()).OfType<string>()];
        return values.Count > 0 && values.Count == items.Count
            ? new GivenPoint(values, named?.Select(entry => entry.Key.Text).ToList())
            : null;
    }
}
