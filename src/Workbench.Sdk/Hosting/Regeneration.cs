using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Hosting;

/// <summary>
/// Constraint handling by drawing again. Its checks of the constraints are counted apart from the budget.
/// </summary>
internal sealed class Regeneration(Problem problem)
{
    private const int InitialAttempts = 1000;
    private const int TrialAttempts = 100;

    private readonly Population scratch = new(2, problem.Bounds.Dimension);
    private int attempts;
    private double leastViolation;

    public long Checks { get; private set; }

    public void RedrawInfeasible(Population population, int first, Bounds bounds, RandomSource random, bool unitCube)
    {
        for (var i = first; i < population.Count; i++)
        {
            while (Retry(population[i], unitCube, InitialAttempts))
                Sampling.Uniform(population[i], bounds, random);
        }
    }

    /// <summary>
    /// Whether to try again. When the attempts run out, the point becomes the least violating of them.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Retry(Point point, bool unitCube, int limit = TrialAttempts)
    {
        var violation = ViolationAt(point, unitCube);
        var leastViolating = scratch[1];
        attempts++;
        if (attempts == 1 || violation < leastViolation)
        {
            leastViolation = violation;
            leastViolating.CopyFrom(point);
        }
        if (violation > 0 && attempts < limit)
            return true;

        point.CopyFrom(leastViolating);
        attempts = 0;
        return false;
    }

    private double ViolationAt(Point point, bool unitCube)
    {
        var x = scratch[0];
        if (unitCube)
            problem.FromUnitCube(x, point);
        else
            x.CopyFrom(point);

        // The objective never sees a point outside its box. Evaluating this one will fail the trial, with the reason.
        if (!problem.Bounds.Holds(x))
            return 0;
        problem.RoundIntegers(x.Span);
        Checks++;
        var violation = problem.Violation(x);
        return double.IsNaN(violation) ? double.PositiveInfinity : violation;
    }
}
