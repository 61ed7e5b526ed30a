namespace Workbench.Sdk.Hosting;

/// <summary>What holds for every algorithm on a problem. It goes unchanged from the plan to the referee.</summary>
internal record TrialRules
{
    /// <summary>The budget of a trial that only generations or seconds limit.</summary>
    public const long NoBudget = long.MaxValue;

    public long Budget { get; init; } = NoBudget;
    public double? StopError { get; init; }
    public long? StopGenerations { get; init; }

    /// <summary>A feasible value as good as this, in the user's own sign, ends the trial.</summary>
    public double? StopValue { get; init; }

    /// <summary>So many evaluations without a new best point end it.</summary>
    public long? StopStagnation { get; init; }

    /// <summary>By the clock. Such a trial does not repeat.</summary>
    public double? StopSeconds { get; init; }

    /// <summary>Further counts of evaluations, in order, at which the trace must be exact.</summary>
    public long[]? Checkpoints { get; init; }

    /// <summary>Counts of evaluations, in order, at which the best point is noted with its constraints.</summary>
    public long[]? Milestones { get; init; }

    /// <summary>Known points to start from: a whole first population, or one guess.</summary>
    public IReadOnlyList<double[]>? Start { get; init; }

    /// <summary>How many fresh evaluations of the best point score the trial, outside the budget.</summary>
    public int Reevaluations { get; init; }

    /// <summary>Whether an algorithm that counts no generations would never end.</summary>
    internal bool HasOnlyGenerations => Budget == NoBudget && StopSeconds is null;
}
