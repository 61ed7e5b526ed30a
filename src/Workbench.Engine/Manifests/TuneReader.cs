using System.Text.Json.Nodes;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>Reads an algorithm's <c>tune</c>.</summary>
internal static class TuneReader
{
    public const string Key = "tune";

    // Beyond it, the width of a range might overflow.
    private const double Largest = 1e300;
    private const string Example = "{ cr: { from: 0, to: 1 }, repair: [clip, reflect] }";
    private static readonly string[] RangeKeys = ["from", "to", "log", "integer"];

    public static Shape<TuneEntry> Shape { get; } =
        new(
            "names and ranges",
            AnyOf(OneOf(["all"]), MappingTo(AnyOf(Requiring("from", "to"), ListOf(AnyValue())))),
            Read
        );

    public static List<TuneRange> ReadRanges(Mapping mapping, Faults faults) =>
        [.. mapping.Entries.Select(entry => ReadOne(entry.Key, entry.Value, faults)).OfType<TuneRange>()];

    private static TuneEntry? Read(Fields fields, string key)
    {
        var line = fields.LineOf(key);
        switch (fields[key])
        {
            case Scalar word when word.Text.Trim().Equals("all", StringComparison.OrdinalIgnoreCase):
                return new(line, []);
            case Mapping { Entries.Count: > 0 } mapping:
                var ranges = ReadRanges(mapping, fields.Faults);
                return ranges.Count > 0 ? new(line, ranges) : null;
            default:
                fields.Fault(key, $"write 'all', or each parameter's values, as in {Example}");
                return null;
        }
    }

    private static TuneRange? ReadOne(Scalar name, Node node, Faults faults)
    {
        if (node is Mapping)
            return ReadRange(
                name,
                new Fields(node, $"the range of {Spelling.Quote(name.Text)}", RangeKeys, faults),
                faults
            );
        if (node is Sequence { Items.Count: > 1 } list && list.Items.All(item => item is Scalar { IsEmpty: false }))
        {
            var choices = ParameterReader.Entry(name, list);
            return new(name.Line, new TunedParameter(name.Text)) { List = choices };
        }
        faults.Add(
            name.Line,
            $"tune: {Spelling.Quote(name.Text)} needs a range such as {{ from: 0, to: 1 }}, or a list of two or more "
                + "values; a fixed value goes under 'parameters'"
        );
        return null;
    }

    private static TuneRange? ReadRange(Scalar name, Fields fields, Faults faults)
    {
        var isLog = fields.Truth("log") ?? false;
        var integer = fields.Truth("integer");
        if (fields["from"] is null || fields["to"] is null)
            return Refuse("needs both 'from' and 'to'");
        var ends = (From: End.Read(fields, "from"), To: End.Read(fields, "to"));
        if (ends is not ({ } from, { } to))
            return null;
        if (from.TimesDimension != to.TimesDimension)
            return Refuse("has a multiple of D at one end only; write both ends alike");
        if (from.Value >= to.Value)
            return Refuse("needs a 'from' that is less than its 'to'");
        if (isLog && from.Value <= 0)
            return Refuse("needs a 'from' above 0 for 'log'; raise it, or remove 'log'");

        var range = new TunedParameter(name.Text)
        {
            From = from.Value,
            To = to.Value,
            Log = isLog,
            Whole = from.LooksWhole && to.LooksWhole,
            TimesDimension = from.TimesDimension,
        };
        return new(name.Line, range) { Integer = integer };

        TuneRange? Refuse(string complaint)
        {
            faults.Add(name.Line, $"tune: {Spelling.Quote(name.Text)} {complaint}");
            return null;
        }
    }

    private sealed record End(double Value, bool LooksWhole, bool TimesDimension)
    {
        public static End? Read(Fields fields, string key)
        {
            if (fields.Text(key) is not { } text)
                return null;
            if (Quantity.Parse(text) is { TimesDimension: true } multiple)
                return new(multiple.Factor, LooksWhole: true, TimesDimension: true);
            return fields.Real(key, -Largest, Largest) is { } value
                ? new(value, double.IsInteger(value) && !text.AsSpan().ContainsAny(".eE"), TimesDimension: false)
                : null;
        }
    }
}
