using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>One run of an evolution strategy of the CMA kind, in the unit cube.</summary>
public abstract class CmaRun : IAlgorithm
{
    private protected CmaRun() { }

    public abstract void Run(Search search);

    /// <returns>True if the run ended by a rule of its own, and false if the trial is over.</returns>
    private protected static bool Evolve(Search search, CmaCore distribution, CmaRepair repair, long mostEvaluations)
    {
        var n = search.Dimension;
        var lambda = distribution.Constants.Weights.Length;
        var evaluationsBefore = search.Evaluations;
        var sample = new CmaSample(search, lambda, repair);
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

            // Eqs. 43 to 47. To change an update, override it in a class derived from the distribution's.
            distribution.Adapt(meanStep, sample.Steps, ranking, sample.SquaredLengths);

            stopRules.NoteBest(sample.Points.Fitness[ranking[0]]);
            if (stopRules.AnyIsMet || search.Evaluations - evaluationsBefore >= mostEvaluations)
                return true;
        }
    }
}
