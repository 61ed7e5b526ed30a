using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>Reads one item of a manifest's <c>objectives</c>: a plugin's id, a formula or a command.</summary>
internal static class ObjectiveReader
{
    private static readonly string[] CommonKeys =
    [
        "label",
        "group",
        "bounds",
        "lower",
        "upper",
        "dimensions",
        "budget",
        "optimum",
        "integers",
        "tolerance",
        "guess",
        "reevaluate",
    ];

    private static readonly EntryKinds<ObjectiveEntry> Kinds = new(
        CommonKeys,
        [PluginObjectiveEntry.Kind, FormulaObjectiveEntry.Kind, ProgramObjectiveEntry.Kind]
    );

    public static string[] Keys => Kinds.Keys;

    public static ObjectiveEntry? Read(Node node, Faults faults)
    {
        if (node is Scalar bare)
            return new PluginObjectiveEntry(bare.Trimmed()) { Line = node.Line };

        var fields = new Fields(node, "an objective", Keys, faults);
        if (Kinds.Choose(fields) is not { } kind)
        {
            faults.Add(node.Line, $"an objective needs exactly one of {Kinds.Names}");
            return null;
        }

        var label = fields.Label("label");
        var group = fields.Label("group");
        var box = BoxReader.Read(fields);
        var dimensions = fields.Wholes("dimensions", 1, Limits.Dimension);
        var budget = fields.Budget("budget");
        var entry = kind.Read(fields, faults);
        var tolerance = fields.Real("tolerance", min: 0);
        var optimum = fields.Real("optimum");
        var integers = fields.Wholes("integers", 1, Limits.Dimension);
        var guess = fields.Point("guess");
        var reevaluations = (int?)fields.Whole("reevaluate", 0, Limits.Reevaluations);

        // Only a plugin's objective has a box of its own.
        var needsBox = kind != PluginObjectiveEntry.Kind;
        if (needsBox && (fields["bounds"] ?? fields["lower"] ?? fields["upper"]) is null)
            faults.Add(
                node.Line,
                $"a {kind.Key} needs a box; "
                    + "add 'bounds: [-5, 5]', or 'lower' and 'upper' with a number for each variable"
            );
        if (entry is null || (needsBox && box is null))
            return null;
        return entry with
        {
            Line = node.Line,
            Label = label,
            Group = group,
            Box = box,
            Dimensions = dimensions,
            Budget = budget,
            Tolerance = tolerance,
            Optimum = optimum,
            Integers = integers ?? [],
            Guess = guess,
            Reevaluations = reevaluations,
        };
    }
}
