using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// CMA-ES with a full covariance matrix. The members of the family differ in what they do when a run ends.
/// </summary>
public abstract class CmaFamily : CmaRun
{
    /// <summary>A restart's λ is at most 2^9 times the first.</summary>
    private protected const int MostDoublings = 9;

    private protected CmaFamily() { }

    [Parameter(
        "np",
        Min = 4,
        Max = 1_000_000,
        Summary = "λ, the points in a generation of the first run; auto is 4 + ⌊3·ln D⌋"
    )]
    public int? Size { get; init; }

    [Parameter("sigma", Min = 1e-10, Max = 5, Summary = "step size at the start, as a share of each variable's range")]
    public double Sigma { get; init; } = 0.3;

    [Parameter("active", Summary = "whether the worse half of a generation shrinks the covariance along its steps")]
    public bool Active { get; init; } = true;

    [Parameter("repair", Summary = "how a sample outside the box is evaluated; penalty clips it and lowers its rank")]
    public CmaRepair RepairBy { get; init; }

    public override void Run(Search search) =>
        Run(search.InUnitCube(), Size ?? CmaConstants.DefaultLambda(search.Dimension));

    private protected abstract void Run(Search search, int firstLambda);

    /// <returns>True if the run ended by a rule of its own, and false if the trial is over.</returns>
    private protected bool RunOnce(Search search, int lambda, double sigma, long mostEvaluations = long.MaxValue)
    {
        var distribution = new CmaDistribution(new CmaConstants(search.Dimension, lambda, Active), sigma);
        return Evolve(search, distribution, RepairBy, mostEvaluations);
    }
}
