using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Manifests;

/// <summary>Reads an objective's <c>bounds</c>, or its <c>lower</c> and <c>upper</c>.</summary>
internal static class BoxReader
{
    public static StatedSpace? Read(Fields fields)
    {
        var key =
            fields["bounds"] is not null ? "bounds"
            : fields["lower"] is not null ? "lower"
            : "upper";
        var box = key == "bounds" ? ReadRange(fields) : ReadLowerAndUpper(fields, key);
        if (box is null)
            return null;

        var dimension = box.Dimension ?? 1;
        var lower = box.In(dimension).Lower!;
        var upper = box.In(dimension).Upper!;
        for (var j = 0; j < dimension; j++)
        {
            if (lower[j] <= upper[j] && double.IsFinite(upper[j] - lower[j]))
                continue;
            var range =
                $"{(box.Dimension is null ? "the range" : $"x{j + 1}")} runs "
                + $"from {Numbers.Format(lower[j])} to {Numbers.Format(upper[j])}";
            fields.Fault(
                key,
                lower[j] > upper[j]
                    ? $"{range}; put the lower bound first"
                    : $"{range}, too wide to compute with; narrow it"
            );
            return null;
        }
        return box;
    }

    private static StatedSpace? ReadRange(Fields fields)
    {
        var range = fields.Reals("bounds", fields["bounds"]);
        if ((fields["lower"] ?? fields["upper"]) is not null)
            fields.Fault("bounds", "cannot go with 'lower' or 'upper'; keep one form");
        else if (range is [var lower, var upper])
            return new StatedSpace { Lower = [lower], Upper = [upper] };
        else if (fields["bounds"] is Sequence { SplitNumber: { } number })
            fields.Fault("bounds", Numbers.SplitComplaint(number));
        else if (range is not null)
            fields.Fault("bounds", "needs two numbers, as in [-5, 5]; use 'lower' and 'upper' to bound each variable");
        return null;
    }

    private static StatedSpace? ReadLowerAndUpper(Fields fields, string key)
    {
        if (fields["lower"] is null != fields["upper"] is null)
            fields.Fault(key, "'lower' and 'upper' go together; add the other");
        var lower = fields.Reals("lower", fields["lower"]);
        var upper = fields.Reals("upper", fields["upper"]);
        if (lower is null || upper is null)
            return null;

        // [5,5] is two numbers for certain only when the other list shows that there are two.
        var lists = new[] { fields["lower"], fields["upper"] }.OfType<Sequence>().ToList();
        var lengths = lists.Select(list => list.Items.Count).Distinct().ToList();
        var split = lists.Select(list => list.SplitNumber).FirstOrDefault(number => number is not null);
        if (split is not null && (lengths.Count > 1 || lists.All(list => list.SplitNumber is not null)))
            fields.Fault(key, Numbers.SplitComplaint(split));
        else if (lengths.Count > 1)
            fields.Fault(key, $"there are {lower.Length} lower and {upper.Length} upper bounds; give as many of each");
        else if (lengths is [> Limits.Dimension])
            fields.Fault(key, $"more than {Limits.Dimension} variables, which is the limit");
        else
            return new StatedSpace
            {
                Lower = lower,
                Upper = upper,
                Dimension = lengths is [var length] ? length : null,
            };
        return null;
    }
}
