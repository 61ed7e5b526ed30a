namespace Workbench.Sdk.Hosting;

internal enum ConstraintHandling
{
    Feasibility,
    Regenerate,
    Penalty,
    Epsilon,
}

/// <summary>The rules of a trial, with what is its own: its seed, and its algorithm's way with constraints.</summary>
internal sealed record TrialSettings : TrialRules
{
    public const double DefaultPenalty = 1e6;
    public const double DefaultEpsilonEnd = 0.2;

    public TrialSettings(ulong seed, TrialRules rules)
        : base(rules) => Seed = seed;

    public TrialSettings(ulong seed, long budget)
        : this(seed, new TrialRules { Budget = budget }) { }

    public ulong Seed { get; init; }
    public ConstraintHandling Constraints { get; init; }

    /// <summary>Under <see cref="ConstraintHandling.Penalty"/>, the algorithm sees value + penalty·violation.</summary>
    public double Penalty { get; init; } = DefaultPenalty;

    /// <summary>Under <see cref="ConstraintHandling.Epsilon"/>, the progress from which nothing is tolerated.</summary>
    public double EpsilonEnd { get; init; } = DefaultEpsilonEnd;
}
