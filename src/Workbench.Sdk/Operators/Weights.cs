using System.Runtime.InteropServices;

namespace Workbench.Sdk;

/// <summary>
/// Turns fitnesses into numbers, for roulettes and other formulas. Each writes one number for each member.
/// </summary>
public static class Weights
{
    /// <summary>
    /// Numbers to minimise, by Deb's rule (2000): a feasible member's value; for an infeasible one, its violation on
    /// top of the worst finite feasible value. They may be infinite, but never NaN.
    /// </summary>
    public static void Scores(Population population, Span<double> scores)
    {
        ReadOnlySpan<Fitness> fitness = population.Fitness;
        scores = scores[..fitness.Length];
        var violations = 0L;
        for (var i = 0; i < fitness.Length; i++)
        {
            scores[i] = fitness[i].Value;
            violations |= BitConverter.DoubleToInt64Bits(fitness[i].Violation);
        }
        if (violations != 0)
            ScoreInfeasible(fitness, scores);
    }

    /// <summary>1/(1 + f) for a score f ≥ 0, and 1 + |f| below 0: larger is better.</summary>
    public static void Fit(Population population, Span<double> weights)
    {
        Scores(population, weights);
        var scores = weights[..population.Count];
        var whole = scores.Length / Lanes.Count * Lanes.Count;
        foreach (ref var f in MemoryMarshal.Cast<double, Lanes>(scores))
            f = LaneMath.Select(f >= 0, 1 / (1 + f), 1 - f);
        foreach (ref var f in scores[whole..])
            f = f >= 0 ? 1 / (1 + f) : 1 - f;
    }

    /// <summary>
    /// (worst - f)/(worst - best) over the finite scores: 1 for the best or if all are equal, 0 for the worst and for
    /// +∞.
    /// </summary>
    public static void Quality(Population population, Span<double> weights)
    {
        Scores(population, weights);
        weights = weights[..population.Count];
        var best = double.PositiveInfinity;
        var worst = double.NegativeInfinity;
        foreach (var f in weights)
        {
            if (double.IsFinite(f))
            {
                best = f < best ? f : best;
                worst = f > worst ? f : worst;
            }
        }

        // Halves keep the range finite when the scores span all the doubles.
        var range = worst / 2 - best / 2;
        foreach (ref var f in weights)
            f =
                double.IsPositiveInfinity(f) ? 0
                : double.IsNegativeInfinity(f) || range == 0 ? 1
                : (worst / 2 - f / 2) / range;
    }

    private static void ScoreInfeasible(ReadOnlySpan<Fitness> fitness, Span<double> scores)
    {
        var worstFeasible = double.NegativeInfinity;
        foreach (var member in fitness)
        {
            if (member.IsFeasible && member.Value > worstFeasible && member.Value < double.PositiveInfinity)
                worstFeasible = member.Value;
        }
        for (var i = 0; i < fitness.Length; i++)
        {
            if (!fitness[i].IsFeasible)
                scores[i] = (double.IsFinite(worstFeasible) ? worstFeasible : 0) + fitness[i].Violation;
        }
    }
}
