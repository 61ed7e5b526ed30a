using System.Text.Json.Nodes;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The keys of one item of a manifest's <c>objectives</c>.</summary>
internal static class ObjectiveKeys
{
    private const string Overrides = "the manifest's";

    public static KeyTable<ObjectiveEntry> Table { get; } =
        new("an objective")
        {
            {
                "id",
                Word,
                "an id from `workbench list`, a wildcard, a range such as `bbob/f1-f5`, or a group such as "
                    + "`bbob/separable`",
                id => new PluginObjectiveEntry(id)
            },
            {
                "formula",
                Expression,
                "the function, as [a formula](objectives.md#formulas) in `x1` to `xn`",
                formula => new FormulaObjectiveEntry(formula)
            },
            {
                "command",
                Command,
                "[a program](objectives.md#programs) that answers each point with its value, and its arguments",
                command => new ProgramObjectiveEntry(command)
            },
            {
                "python",
                Python,
                "[a Python function](python.md#an-objective)",
                words => new ProgramObjectiveEntry(words)
            },
            { "label", Label, "its id", "its name in tables", (entry, label) => entry with { Label = label } },
            {
                "group",
                Label,
                null,
                "its class, such as `multimodal`, for results by group",
                (entry, group) => entry with { Group = group }
            },
            {
                "bounds",
                Bounds("`[lower, upper]`", Pair()),
                null,
                "the search bounds, the same for all variables",
                WithBounds
            },
            {
                "lower",
                Bounds("a list of numbers", OneOrMany(Real().Schema)),
                null,
                "a lower bound for each variable. The list sets the dimension",
                WithBounds
            },
            {
                "upper",
                Bounds("a list of numbers", OneOrMany(Real().Schema)),
                null,
                "an upper bound for each variable",
                WithBounds
            },
            {
                "variables",
                VariableReader.Shape,
                null,
                "[named variables](objectives.md#variables-with-names-and-types), in place of the bounds",
                WithBounds,
                "formula",
                "command",
                "python"
            },
            {
                "integers",
                Counts(Limits.Dimension),
                null,
                "which variables are integers, counted from 1",
                (entry, numbers) =>
                    entry with
                    {
                        Space = entry.Space with { Integers = [.. numbers.Select(number => number - 1)] },
                    }
            },
            {
                "dimensions",
                Counts(Limits.Dimension),
                Overrides,
                "its own dimensions",
                (entry, dimensions) => entry with { Dimensions = dimensions }
            },
            { "budget", Budget, Overrides, "its own budget", (entry, budget) => entry with { Budget = budget } },
            {
                "guess",
                GivenPointReader.One,
                Overrides,
                "its own known point",
                (entry, point) => entry with { Guess = point }
            },
            {
                "reevaluate",
                Count(0, Limits.Reevaluations),
                Overrides,
                "its own number of fresh evaluations",
                (entry, count) => entry with { Reevaluations = count }
            },
            {
                "verify",
                Truth,
                Overrides,
                "`false` spares it from being [asked again](verifying.md)",
                (entry, wanted) => entry with { Verify = wanted }
            },
            {
                "repeatability",
                Real(0, 1),
                Phrases.Typed(Tolerance.Usual),
                "the relative difference up to which two of its answers to one point agree",
                (entry, share) => entry with { Repeatability = share }
            },
            {
                "optimum",
                Real(),
                null,
                "the optimal value. A plugin's own is dropped if your bounds or `integers` could change it",
                (entry, optimum) => entry with { Optimum = optimum }
            },
            {
                "tolerance",
                Real(min: 0),
                "1e-4",
                "how closely an equality constraint must hold",
                (entry, tolerance) => entry with { Tolerance = tolerance }
            },
            {
                "instances",
                Counts(Limits.Instance),
                "1",
                "instance numbers, or ranges such as `1-15`",
                (entry, instances) => entry with { Instances = instances },
                "id"
            },
            {
                "data",
                Word,
                null,
                "the folder of its data files",
                (entry, folder) => (PluginObjectiveEntry)entry with { Data = folder.Value },
                "id"
            },
            {
                "parameters",
                ParameterReader.Values,
                null,
                "its own parameters, which you can also sweep",
                (entry, parameters) => (PluginObjectiveEntry)entry with { Parameters = parameters },
                "id"
            },
            {
                "constraints",
                Expressions,
                null,
                "constraints such as `x1 + x2 <= 2`, beside any that an `id` has",
                (entry, constraints) => entry with { Formulas = entry.Formulas with { Constraints = constraints } },
                "id",
                "formula"
            },
            {
                "constants",
                ConstantReader.Shape,
                null,
                "[numbers and lists](objectives.md#data-in-a-formula) that its formulas use by name",
                (entry, constants) => entry with { Formulas = entry.Formulas with { Constants = constants } },
                "id",
                "formula"
            },
            {
                "table",
                Word,
                null,
                "a CSV file whose columns its formulas use by name",
                (entry, file) => entry with { Formulas = entry.Formulas with { Table = file } },
                "id",
                "formula"
            },
            {
                "maximize",
                Truth,
                "false",
                "whether larger values are better",
                (entry, wanted) => entry with { Maximize = wanted },
                "formula",
                "command",
                "python"
            },
            {
                "inequalities",
                Count(0, Limits.Dimension),
                "0",
                "how many values g(x) ≤ 0 the program prints after the objective's value",
                (entry, count) => (ProgramObjectiveEntry)entry with { Inequalities = count },
                "command",
                "python"
            },
            {
                "equalities",
                Count(0, Limits.Dimension),
                "0",
                "how many values h(x) = 0 it prints last",
                (entry, count) => (ProgramObjectiveEntry)entry with { Equalities = count },
                "command",
                "python"
            },
            {
                "reply-timeout",
                Seconds,
                Numbers.Format(ProgramObjectiveEntry.DefaultReplyTimeoutSeconds),
                "how long to wait for one answer",
                (entry, seconds) => (ProgramObjectiveEntry)entry with { ReplyTimeoutSeconds = seconds },
                "command",
                "python"
            },
            {
                "journal",
                Truth,
                "true",
                "whether an interrupted trial goes on from [its earlier answers](results.md#expensive-trials)",
                (entry, wanted) => (ProgramObjectiveEntry)entry with { Journal = wanted },
                "command",
                "python"
            },
            {
                "copies",
                Count(1, Limits.Copies),
                "1",
                "how many [copies of the program](objectives.md#simulators) share a generation",
                (entry, count) => (ProgramObjectiveEntry)entry with { Copies = count },
                "command",
                "python"
            },
            {
                "batch",
                Truth,
                "false",
                "whether it is sent a whole generation before its answers are read",
                (entry, wanted) => (ProgramObjectiveEntry)entry with { Batch = wanted },
                "command",
                "python"
            },
            {
                "per-point",
                Truth,
                "false",
                "whether it is started anew for each point",
                (entry, wanted) => (ProgramObjectiveEntry)entry with { PerPoint = wanted },
                "command"
            },
            {
                "vectorized",
                Truth,
                "false",
                "whether the function takes an array with a point in each row",
                (entry, wanted) => (ProgramObjectiveEntry)entry with { Vectorized = wanted },
                "python"
            },
            {
                "failed-points",
                Choice<FailedPoints>("rule"),
                "`fail`",
                "whether a crash or a hang at one point fails the trial, or counts as NaN",
                (entry, rule) => (ProgramObjectiveEntry)entry with { FailedPoints = rule },
                "command",
                "python"
            },
        };

    public static Shape<List<ObjectiveEntry>> List { get; } =
        new("a list", OneOrMany(Defined("objective")), (fields, key) =>
            fields.Items(key).Select(item => Read(item, fields.Faults)).OfType<ObjectiveEntry>().ToList()
        );

    private static ObjectiveEntry? Read(Node node, Faults faults) =>
        node is Scalar bare ? new PluginObjectiveEntry(bare.Trimmed()) { Line = node.Line } : ReadKeys(node, faults);

    private static ObjectiveEntry? ReadKeys(Node node, Faults faults)
    {
        var fields = Table.Open(node, faults);
        if (Table.KindOf(fields) is not { } kind)
        {
            faults.Add(
                node.Line,
                $"an objective needs exactly one of {Phrases.List(Table.Kinds.Select(key => $"'{key}'"))}"
            );
            return null;
        }
        var entry = Table.ReadEntry(fields, kind);

        // Only a plugin's objective has a box of its own.
        var needsBox = kind != "id";
        if (needsBox && (fields["bounds"] ?? fields["lower"] ?? fields["upper"] ?? fields["variables"]) is null)
            faults.Add(
                node.Line,
                $"a {(kind == "python" ? "function" : kind)} needs a box; add 'bounds: [-5, 5]', 'lower' and "
                    + $"'upper' with a number for each "
                    + $"variable, or 'variables'"
            );
        if (entry is ProgramObjectiveEntry { Batch: true, PerPoint: true })
            fields.Fault("batch", "cannot go with 'per-point', whose program gets one point; remove one of the two");
        if (entry is { Space.Variables: { } named, Dimensions: { } asked } && !asked.SequenceEqual([named.Count]))
            fields.Fault("dimensions", $"the objective has {Phrases.Count(named.Count, "variable")}; remove this key");
        return entry is null || (needsBox && !entry.Space.HasBounds) ? null : entry with { Line = node.Line };
    }

    // The three keys are read together, whichever of them is there.
    private static Shape<StatedSpace> Bounds(string values, JsonObject schema) =>
        new(values, schema, (fields, _) => BoxReader.Read(fields));

    private static ObjectiveEntry WithBounds(ObjectiveEntry entry, StatedSpace box) => entry with { Space = box };

    private static JsonObject Pair()
    {
        var pair = ListOf(Real().Schema);
        pair["minItems"] = 2;
        pair["maxItems"] = 2;
        return pair;
    }
}
