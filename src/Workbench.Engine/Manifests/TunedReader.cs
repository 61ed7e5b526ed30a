using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>Reads a manifest's <c>tuned</c>, which <c>workbench tune</c> wrote.</summary>
internal static class TunedReader
{
    public const string Key = "tuned";

    private static readonly string[] Keys =
    [
        "label",
        "budget",
        "runs",
        "rank-by",
        "problems",
        "ranges",
        "settings",
        "start",
        "best",
        "tried",
    ];

    private static readonly string[] ProblemKeys = ["objective", "dimension", "instances", "budget", "identity"];

    public static Shape<List<TunedEntry>> List { get; } =
        new("a list", ListOf(Requiring(Keys)), (fields, key) =>
            fields.Items(key).Select(node => Read(node, fields.Faults)).OfType<TunedEntry>().ToList()
        );

    private static TunedEntry? Read(Node node, Faults faults)
    {
        var fields = new Fields(node, "an item of 'tuned'", Keys, faults);
        if (fields.Text("label") is { } label && ReadRecord(fields, faults) is { } record)
            return new(new(label.Trim(), node.Line), record);
        faults.Add(node.Line, "tuned: this item is not as 'workbench tune' wrote it; tune again, or remove the item");
        return null;
    }

    private static TuningRecord? ReadRecord(Fields fields, Faults faults)
    {
        var ranges = fields["ranges"] is Mapping mapping ? TuneReader.ReadRanges(mapping, faults) : [];
        var problems = fields.Items("problems").Select(item => ReadProblem(item, faults)).ToList();
        var tried = fields.Items("tried").Select(item => ReadTried(item, ranges.Count)).ToList();
        var start = Texts(fields["start"]);
        var best = Texts(fields["best"]);
        if (
            ranges.Count == 0
            || problems.Count == 0
            || tried.Count == 0
            || problems.Contains(null)
            || tried.Contains(null)
            || start.Count != ranges.Count
            || best.Count != ranges.Count
            || fields.Whole("budget", 1, Limits.Trials) is not { } budget
            || fields.Whole("runs", 1, Limits.Trials) is not { } runs
            || fields.Whole("settings", 1, Limits.Trials) is not { } settings
            || Choice<RunOrder>("order").Read(fields, "rank-by") is not RunOrder order
        )
            return null;
        return new TuningRecord
        {
            Budget = (int)budget,
            Runs = (int)runs,
            RankBy = order,
            Problems = [.. problems.OfType<TrainingProblem>()],
            Parameters = ranges.ConvertAll(ParameterOf),
            Settings = (int)settings,
            Start = start,
            Best = best,
            Tried = [.. tried.OfType<TriedSetting>()],
        };
    }

    private static TunedParameter ParameterOf(TuneRange written) =>
        written.Range with
        {
            Choices = [.. written.List?.Values.Select(value => value.Text) ?? []],
            Whole = written.Integer ?? false,
        };

    private static TrainingProblem? ReadProblem(Node node, Faults faults)
    {
        var fields = new Fields(node, "a training problem", ProblemKeys, faults);
        return
            fields.Text("objective") is { } objective
            && fields.Whole("dimension", 1, Limits.Dimension) is { } dimension
            && fields.Wholes("instances", 1, Limits.Instance) is { } instances
            && fields.Text("identity") is { } identity
            ? new(objective, (int)dimension, instances, fields.Whole("budget", 1, Limits.Budget), identity)
            : null;
    }

    private static TriedSetting? ReadTried(Node node, int parameters) =>
        Texts(node) is [var first, var second, .. var values]
        && values.Count == parameters
        && Numbers.Whole(first) is > 0 and <= Limits.Trials and var iteration
        && Numbers.Whole(second) is > 0 and <= Limits.Trials and var runs
            ? new((int)iteration, (int)runs, values)
            : null;

    private static List<string> Texts(Node? node) =>
        node is Sequence list && list.Items.All(item => item is Scalar)
            ? [.. list.Items.Cast<Scalar>().Select(item => item.Text)]
            : [];
}
