using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Definitions;

/// <summary>How algorithms are tuned. What it leaves out is as in the experiment itself.</summary>
internal sealed record TuningOptions
{
    /// <summary>For each algorithm that is tuned.</summary>
    public Located<int> Runs { get; init; } = new(2000);
    public IReadOnlyList<ObjectiveEntry>? Objectives { get; init; }
    public IReadOnlyList<int>? Dimensions { get; init; }
    public Quantity? Budget { get; init; }
    public RunOrder? RankBy { get; init; }
}
