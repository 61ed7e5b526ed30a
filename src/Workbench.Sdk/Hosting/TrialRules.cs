namespace Workbench.Sdk.Hosting;

/// <summary>What holds for every algorithm on a problem. It goes unchanged from the plan to the referee.</summary>
internal record TrialRules
{
    /// <summary>The budget of a trial that only generations limit.</summary>
    public const long NoBudget = long.MaxValue;

    public long Budget { get; init; } = NoBudget;
    public double? StopError { get; init; }
    public long? StopGenerations { get; init; }

    /// <summary>Further counts of evaluations, in order, at which the trace must be exact.</summary>
    public long[]? Checkpoints { get; init; }

    /// <summary>Counts of evaluations, in order, at which the best point is noted with its constraints.</summary>
    public long[]? Milestones { get; init; }

    /// <summary>Known points to start from: a whole first population, or one guess.</summary>
    public IReadOnlyList<double[]>? Start { get; init; }

    /// <summary>How many fresh evaluations of the best point score the trial, outside the budget.</summary>
    public int Reevaluations { get; init; }
}
