using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// When a run of CMA-ES has converged or stalled. The rules bear Hansen's names, and lengths are in the unit cube.
/// His NoEffectAxis, NoEffectCoord and Stagnation are not used.
/// </summary>
internal sealed class CmaStopRules(CmaCore distribution, int n, int lambda)
{
    private const double ValueTolerance = 1e-12;
    private const double ShortestStep = 1e-12;
    private const double LongestStep = 10;

    // The best of each of the last 10 + ⌈30n/λ⌉ generations.
    private readonly Fitness[] recentBests = new Fitness[10 + (30 * n + lambda - 1) / lambda];
    private readonly double mostGenerations = 100 + 150.0 * (n + 3) * (n + 3) / Math.Sqrt(lambda);

    public bool AnyIsMet => TolX || TolXUp || ConditionCov || TolHistFun || MaxIter;

    /// <summary>Steps have vanished along every axis, or their length is not a number.</summary>
    private bool TolX => !(StepAlongLongestAxis >= ShortestStep);

    /// <summary>Steps are far longer than the box is wide.</summary>
    private bool TolXUp => StepAlongLongestAxis > LongestStep;

    /// <summary>The condition number of C has passed 1e14.</summary>
    private bool ConditionCov => distribution.IsDegenerate;

    /// <summary>The recent best values are level. Unlike TolFun, it ignores the rest of the last generation.</summary>
    private bool TolHistFun => distribution.Generations >= recentBests.Length && AreLevel(recentBests);

    /// <summary>The run has taken too many generations.</summary>
    private bool MaxIter => distribution.Generations > mostGenerations;

    private double StepAlongLongestAxis => distribution.Sigma * distribution.LongestAxis;

    /// <summary>Notes the best of the generation that the distribution has just been adapted to.</summary>
    public void NoteBest(Fitness best) => recentBests[distribution.Generations % recentBests.Length] = best;

    private static bool AreLevel(ReadOnlySpan<Fitness> fitnesses)
    {
        var best = fitnesses[0];
        var worst = fitnesses[0];
        foreach (var fitness in fitnesses)
        {
            best = fitness < best ? fitness : best;
            worst = fitness > worst ? fitness : worst;

            // Equal infinities give NaN, and so do not differ.
            var valuesDiffer = Math.Abs(best.Value - worst.Value) >= ValueTolerance;
            if (valuesDiffer || worst.Violation - best.Violation >= ValueTolerance)
                return false;
        }
        return true;
    }
}
