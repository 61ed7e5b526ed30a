using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Scores;

/// <summary>The kinds of run, best first.</summary>
internal enum Tier
{
    Solved,
    Feasible,
    Infeasible,
    Failed,
}

/// <summary>Where a run stands in an order of runs. Smaller is better, and equal standings are a tie.</summary>
/// <param name="Tier">Decides first.</param>
/// <param name="Value">The rounded loss or violation.</param>
internal readonly record struct Standing(Tier Tier, double Value) : IComparable<Standing>
{
    /// <summary>In the convergence order, the evaluation at which it first stood here; else 0.</summary>
    public double ReachedAt { get; init; }

    public int CompareTo(Standing other) =>
        Tier != other.Tier ? Tier - other.Tier
        : Value != other.Value ? Value.CompareTo(other.Value)
        : ReachedAt.CompareTo(other.ReachedAt);

    /// <summary>Interpolates; between two tiers there is only the worse.</summary>
    public static Standing Between(Standing low, Standing high, double share) =>
        low.Tier == high.Tier
            ? low with
            {
                Value = Descriptive.Between(low.Value, high.Value, share),
                ReachedAt = low.ReachedAt + share * (high.ReachedAt - low.ReachedAt),
            }
            : high;
}
