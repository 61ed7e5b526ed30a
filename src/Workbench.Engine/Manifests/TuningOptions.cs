using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>A manifest's <c>tuning</c>. What it leaves out is as in the experiment itself.</summary>
internal sealed record TuningOptions
{
    public const string Key = "tuning";
    public const int DefaultRuns = 2000;

    public static readonly string[] Keys = ["runs", "objectives", "dimensions", "budget", "rank-by"];

    /// <summary>For each algorithm that is tuned.</summary>
    public Located<int> Runs { get; init; } = new(DefaultRuns, 1);
    public IReadOnlyList<ObjectiveEntry>? Objectives { get; init; }
    public IReadOnlyList<int>? Dimensions { get; init; }
    public Quantity? Budget { get; init; }
    public RunOrder? RankBy { get; init; }

    public static TuningOptions Read(Node? node, Faults faults)
    {
        var fields = new Fields(node, "'tuning'", Keys, faults);
        var objectives = fields.Items("objectives").Select(item => ObjectiveReader.Read(item, faults));
        return new TuningOptions
        {
            Runs = new((int)(fields.Whole("runs", 1, Limits.Trials) ?? DefaultRuns), fields.LineOf("runs")),
            Objectives = fields["objectives"] is null ? null : [.. objectives.OfType<ObjectiveEntry>()],
            Dimensions = fields.Wholes("dimensions", 1, Limits.Dimension),
            Budget = fields.Budget("budget"),
            RankBy = ReadOrder(fields),
        };
    }

    public static RunOrder? ReadOrder(Fields fields)
    {
        if (fields.Text("rank-by") is not { } text)
            return null;
        var order = Choices.Find<RunOrder>(text);
        if (order is null)
            fields.Fault("rank-by", Choices.Complaint<RunOrder>("order", text));
        return order;
    }
}
