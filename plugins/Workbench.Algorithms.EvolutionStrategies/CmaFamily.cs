using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// One run of CMA-ES, in the unit cube. The members of the family differ in what they do when it ends.
/// </summary>
public abstract class CmaFamily : IAlgorithm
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

    public void Run(Search search) => Run(search.InUnitCube(), Size ?? CmaConstants.DefaultLambda(search.Dimension));

    private protected abstract void Run(Search search, int firstLambda);

    /// <returns>True if the run ended by a rule of its own, and false if the trial is over.</returns>
    private protected bool RunOnce(Search search, int lambda, double sigma, long mostEvaluations = long.MaxValue)
    {
        var n = search.Dimension;
        var evaluationsBefore = search.Evaluations;
        var distribution = new CmaDistribution(new CmaConstants(n, lambda, Active), sigma);
        var sample = new CmaSample(search, lambda, RepairBy);
        var mean = search.NewPoint();
        var meanStep = search.NewPoint();
        var stopRules = new CmaStopRules(distribution, n, lambda);
        Sampling.Uniform(mean, search.Bounds, search.Random);
        if (search.TakeGuess(mean))
            search.Evaluate(mean);

        while (true)
        {
            sample.DrawAndEvaluate(mean, distribution);
            if (!search.NextGeneration(sample.Points))
                return false;
            search.Record("sigma", distribution.Sigma);
            search.Record("axis-ratio", distribution.LongestAxis / distribution.ShortestAxis);

            var ranking = sample.Ranking(distribution);

            // Eq. 41, and eq. 42 with c_m = 1: the mean moves by the weighted mean of the μ best steps.
            distribution.Recombine(meanStep, sample.Steps, ranking);
            Arithmetic.AddScaled(mean, distribution.Sigma, meanStep);

            // Eqs. 43 to 47. To change an update, derive a class from CmaDistribution and override that one.
            distribution.Adapt(meanStep, sample.Steps, ranking, sample.SquaredLengths);

            stopRules.NoteBest(sample.Points.Fitness[ranking[0]]);
            if (stopRules.AnyIsMet || search.Evaluations - evaluationsBefore >= mostEvaluations)
                return true;
        }
    }
}
