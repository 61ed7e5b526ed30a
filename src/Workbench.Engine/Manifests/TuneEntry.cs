using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>An algorithm's <c>tune</c>. It has no parameters if it says "all".</summary>
internal sealed record TuneEntry(int Line, IReadOnlyList<TuneRange> Parameters)
{
    public const string Key = "tune";

    private const string Example = "{ cr: { from: 0, to: 1 }, repair: [clip, reflect] }";

    public static TuneEntry? Read(Fields fields, Faults faults)
    {
        var line = fields.LineOf(Key);
        switch (fields[Key])
        {
            case null:
                return null;
            case Scalar word when word.Text.Trim().Equals("all", StringComparison.OrdinalIgnoreCase):
                return new(line, []);
            case Mapping { Entries.Count: > 0 } mapping:
                var ranges = TuneRange.ReadAll(mapping, faults);
                return ranges.Count > 0 ? new(line, ranges) : null;
            default:
                fields.Fault(Key, $"write 'all', or each parameter's values, as in {Example}");
                return null;
        }
    }
}

/// <summary>The values of one parameter under <c>tune</c>, as they were written.</summary>
/// <param name="Line">Where they are.</param>
/// <param name="Range">Its name and its range. It is whole if both ends are written without a point.</param>
internal sealed record TuneRange(int Line, TunedParameter Range)
{
    public static readonly string[] Keys = ["from", "to", "log", "integer"];

    // Beyond it, the width of a range might overflow.
    private const double Largest = 1e300;

    /// <summary>Its choices, if it has a list in place of a range.</summary>
    public ParameterEntry? List { get; init; }

    /// <summary>What <c>integer</c> says.</summary>
    public bool? Integer { get; init; }

    public static List<TuneRange> ReadAll(Mapping mapping, Faults faults) =>
        [.. mapping.Entries.Select(entry => Read(entry.Key, entry.Value, faults)).OfType<TuneRange>()];

    private static TuneRange? Read(Scalar name, Node node, Faults faults)
    {
        if (node is Mapping)
            return ReadRange(name, new Fields(node, $"the range of {Spelling.Quote(name.Text)}", Keys, faults), faults);
        if (node is Sequence { Items.Count: > 1 } list && list.Items.All(item => item is Scalar { IsEmpty: false }))
        {
            var choices = new ParameterEntry(name.Text, name.Line, [.. list.Items.Cast<Scalar>()], list.SplitNumber);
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
