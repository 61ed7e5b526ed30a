namespace Workbench.Engine.Planning;

internal sealed record PlanningOptions
{
    /// <summary>
    /// Whether the plan is only looked at. Its trials and keys are then the same, but the optima in the records of
    /// large bundled problems may not be.
    /// </summary>
    public bool IsPreview { get; init; }

    /// <summary>Told of each problem before it is built, with its number and the count of all.</summary>
    public Action<ProblemDraft, int, int>? OnBuilding { get; init; }
}
