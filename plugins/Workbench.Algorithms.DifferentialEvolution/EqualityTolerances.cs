namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// COLSHADE's tolerance ε_k for each equality, which reaches the problem's own δ at 60% of the budget.
/// </summary>
internal sealed class EqualityTolerances
{
    private const double End = 0.6;

    private readonly Search search;
    private readonly int inequalities;
    private readonly double delta;
    private readonly double[] tolerances;
    private double earlierProgress;

    /// <summary>Each starts wide enough for the whole first population.</summary>
    public EqualityTolerances(ConstrainedPoints first, Search search)
    {
        this.search = search;
        inequalities = search.Inequalities;
        delta = search.EqualityTolerance;
        tolerances = new double[search.Equalities];
        for (var k = 0; k < tolerances.Length; k++)
        {
            var sizes = Enumerable.Range(0, first.Points.Count).Select(i => SizeOf(first, i, k));
            tolerances[k] = sizes.Where(double.IsFinite).Append(delta).Max();
        }
    }

    /// <summary>Each that some member meets falls by the factor that, in every generation, would end at δ.</summary>
    public void Tighten(ConstrainedPoints members)
    {
        var progress = search.Progress;
        var generation = progress - earlierProgress;
        earlierProgress = progress;
        for (var k = 0; k < tolerances.Length; k++)
        {
            if (progress >= End)
                tolerances[k] = delta;
            else if (tolerances[k] > delta && IsMet(members, k))
                tolerances[k] = Math.Max(
                    delta,
                    tolerances[k] * ScalarMath.Pow(delta / tolerances[k], generation / (End - progress))
                );
        }
    }

    /// <summary>
    /// What trial i gains on its parent. It wins if that is above 0. The best parent is judged strictly.
    /// </summary>
    public (bool InViolation, double Amount) Gain(ConstrainedPoints parents, ConstrainedPoints trials, int i)
    {
        var parent = parents.Points.Fitness[i];
        var trial = trials.Points.Fitness[i];
        var before = i == 0 ? parent.Violation : Violation(parents, i);
        var after = i == 0 ? trial.Violation : Violation(trials, i);
        if (after < before)
            return (true, before - after);
        if (after == 0 && trial.Value < parent.Value)
            return (false, parent.Value - trial.Value);
        var isRelaxed = tolerances.AsSpan().ContainsAnyExcept(delta);
        return (true, isRelaxed && trial.Violation < parent.Violation ? parent.Violation - trial.Violation : 0);
    }

    /// <summary>V_ε.</summary>
    private double Violation(ConstrainedPoints points, int i)
    {
        var strict = points.Points.Fitness[i].Violation;
        if (strict is 0 or double.PositiveInfinity)
            return strict;
        var values = points.ConstraintsOf(i);
        var sum = 0.0;
        for (var k = 0; k < values.Length; k++)
            sum += Math.Max(0, k < inequalities ? values[k] : Math.Abs(values[k]) - tolerances[k - inequalities]);
        return sum;
    }

    private bool IsMet(ConstrainedPoints members, int k)
    {
        for (var i = 0; i < members.Points.Count; i++)
        {
            if (SizeOf(members, i, k) <= tolerances[k])
                return true;
        }
        return false;
    }

    private double SizeOf(ConstrainedPoints points, int i, int k) =>
        Math.Abs(points.ConstraintsOf(i)[inequalities + k]);
}
