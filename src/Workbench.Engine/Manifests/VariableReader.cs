using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Specs;
using Workbench.Sdk;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>Reads an objective's <c>variables</c>.</summary>
internal static class VariableReader
{
    private const string Key = "variables";
    private const string Forms = "a range such as { from: 0, to: 1 }, or a list of its values";

    private static readonly string[] RangeKeys = ["from", "to", "step", "log", "values"];

    public static Shape<StatedSpace> Shape { get; } =
        new(
            "names, each with a range or a list",
            AnyOf(ListOf(Text()), MappingTo(AnyOf(Requiring("from", "to"), Requiring("values"), ListOf(AnyValue())))),
            (fields, _) => Read(fields)
        );

    private static StatedSpace? Read(Fields fields)
    {
        var count = fields[Key] is Mapping all ? all.Entries.Count : fields.Items(Key).Count;
        if (count is 0 or > Limits.Dimension)
        {
            fields.Fault(Key, $"needs 1 to {Limits.Dimension} variables");
            return null;
        }

        var variables = fields[Key] is Mapping mapping ? Declared(mapping, fields) : Named(fields);
        return variables.Count < count ? null : new StatedSpace { Variables = variables, Dimension = count };
    }

    private static List<StatedVariable> Declared(Mapping mapping, Fields fields)
    {
        foreach (var key in ((string[])["bounds", "lower", "upper"]).Where(key => fields[key] is not null))
            fields.Fault(key, "cannot go with variables that have ranges of their own; keep one form");
        var read = mapping.Entries.Select(entry =>
            Checked(ReadOne(entry.Key, entry.Value, fields), entry.Key, fields.Faults)
        );
        return [.. read.OfType<StatedVariable>()];
    }

    // Names alone take their ranges from the bounds.
    private static List<StatedVariable> Named(Fields fields)
    {
        var names = fields.Scalars(Key);
        if ((fields["bounds"] ?? fields["lower"] ?? fields["upper"]) is null)
        {
            fields.Fault(Key, "names alone need 'bounds'; add those, or write each as in 'span: { from: 5, to: 12 }'");
            return [];
        }
        if (BoxReader.Read(fields) is not { } bounds)
            return [];
        if (bounds.Dimension is { } dimension && dimension != names.Count)
        {
            fields.Fault(Key, $"there are {names.Count} names and {dimension} bounds; give as many of each");
            return [];
        }

        var box = bounds.In(names.Count);
        var read = names.Select(
            (name, j) =>
                Checked(new(name.Text.Trim()) { From = box.Lower![j], To = box.Upper![j] }, name, fields.Faults)
        );
        return [.. read.OfType<StatedVariable>()];
    }

    private static StatedVariable? ReadOne(Scalar name, Node node, Fields outer)
    {
        var faults = outer.Faults;
        if (node is Sequence list)
            return Unambiguous(Listed(name, list, faults), name, faults);
        if (node is not Mapping)
            return Refuse(name, $"needs {Forms}", faults);

        var fields = new Fields(node, $"the variable {Spelling.Quote(name.Text)}", RangeKeys, faults);
        if (fields["values"] is { } values)
        {
            return RangeKeys.Count(key => fields[key] is not null) == 1
                ? Listed(name, values as Sequence ?? new(values.Line, 0, [values], null), faults)
                : Refuse(name, "has both 'values' and a range; keep one", faults);
        }
        if (fields["from"] is null || fields["to"] is null)
            return Refuse(name, "needs both 'from' and 'to'", faults);
        var step = fields.Real("step");
        var isLog = fields.Truth("log") ?? false;
        return (fields.Real("from"), fields.Real("to")) is ({ } from, { } to)
            ? new(name.Text)
            {
                From = from,
                To = to,
                Step = step,
                Log = isLog,
            }
            : null;
    }

    private static StatedVariable? Listed(Scalar name, Sequence list, Faults faults)
    {
        if (list.SplitNumber is { } split)
            return Refuse(name, $"is unclear: {Numbers.SplitComplaint(split)}", faults);
        if (!list.Items.All(item => item is Scalar { IsEmpty: false }))
            return Refuse(name, $"needs {Forms}, each a number or a word", faults);

        var items = list.Items.Cast<Scalar>().ToList();
        double[] numbers =
        [
            .. items.Where(item => !item.IsQuoted).Select(item => Numbers.Real(item.Text)).OfType<double>(),
        ];
        return numbers.Length == items.Count
            ? new(name.Text) { Values = [.. numbers.Order()] }
            : new(name.Text) { Words = [.. items.Select(item => item.Text.Trim())] };
    }

    private static StatedVariable? Unambiguous(StatedVariable? listed, Scalar name, Faults faults)
    {
        if (listed?.Values?.Select(value => Numbers.Format(value)).ToList() is not [var first, var second])
            return listed;
        var forms = $"{{ from: {first}, to: {second} }}, or {{ values: [{first}, {second}] }}";
        return Refuse(name, $"could be a range or two values; write {forms}", faults);
    }

    private static StatedVariable? Checked(StatedVariable? variable, Scalar name, Faults faults)
    {
        try
        {
            variable?.Create();
            return variable;
        }
        catch (SetupException e)
        {
            faults.Add(name.Line, $"this objective {e.Message}");
            return null;
        }
    }

    private static StatedVariable? Refuse(Scalar name, string complaint, Faults faults)
    {
        faults.Add(name.Line, $"{Key}: {Spelling.Quote(name.Text)} {complaint}");
        return null;
    }
}
