using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>The forms of CMA-ES that need no eigendecomposition. They are not active, and do not restart.</summary>
public abstract class LightCma : CmaRun
{
    private protected LightCma() { }

    [Parameter("np", Min = 4, Max = 1_000_000, Summary = "λ, the points in a generation; auto is 4 + ⌊3·ln D⌋")]
    public int? Size { get; init; }

    [Parameter("sigma", Min = 1e-10, Max = 5, Summary = "step size at the start, as a share of each variable's range")]
    public double Sigma { get; init; } = 0.3;

    [Parameter("repair", Summary = "how a sample outside the box is evaluated; penalty clips it and lowers its rank")]
    public CmaRepair RepairBy { get; init; }

    public override void Run(Search search)
    {
        var lambda = Size ?? CmaConstants.DefaultLambda(search.Dimension);
        var constants = new CmaConstants(search.Dimension, lambda, active: false);
        Evolve(search.InUnitCube(), NewDistribution(constants), RepairBy, mostEvaluations: long.MaxValue);
    }

    private protected abstract CmaCore NewDistribution(CmaConstants constants);
}
