using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// A quasi-Newton descent in the box, with forward differences. Every value that it needs is counted.
/// </summary>
internal sealed class ProjectedBfgs(Search search)
{
    private const int MostSteps = 400;
    private const int MostHalvings = 40;

    private readonly Matrix inverse = new(search.Dimension); // H
    private readonly Point x = search.NewPoint();
    private readonly Point tried = search.NewPoint();
    private readonly Point gradient = search.NewPoint();
    private readonly Point change = search.NewPoint(); // y
    private readonly Point step = search.NewPoint(); // s
    private readonly Point free = search.NewPoint();
    private readonly Point direction = search.NewPoint();
    private Fitness fitness;
    private double lastEvaluation;

    private bool IsSpent => search.Stopped || search.Evaluations >= lastEvaluation;

    /// <summary>Descends from the best member. If it ends lower, its end replaces the worst member.</summary>
    /// <returns>Whether it did.</returns>
    public bool Polish(Population members, double evaluations)
    {
        var best = members.BestIndex();
        fitness = members.Fitness[best];
        x.CopyFrom(members[best]);
        lastEvaluation = search.Evaluations + evaluations;
        if (fitness.IsFeasible && double.IsFinite(fitness.Value))
            Descend();
        if (fitness >= members.Fitness[best])
            return false;
        members.Set(members.WorstIndex(), x, fitness);
        return true;
    }

    private void Descend()
    {
        inverse.SetIdentity();
        for (var steps = 0; steps < MostSteps; steps++)
        {
            change.CopyFrom(gradient);
            if (!FindGradient())
                return;
            Arithmetic.Combine(change, 1, gradient, -1, change);
            if (steps > 0)
                UpdateInverse();
            if (!FindDirection() || !SearchLine() || IsStepTiny())
                return;
        }
    }

    private bool FindGradient()
    {
        var box = search.Bounds;
        for (var j = 0; j < x.Length; j++)
        {
            if (IsSpent)
                return false;
            var h = 1.5e-8 * Math.Max(Math.Abs(x[j]), 1);
            tried.CopyFrom(x);
            tried[j] = x[j] + h <= box.Upper[j] ? x[j] + h : Math.Max(x[j] - h, box.Lower[j]);
            gradient[j] = tried[j] == x[j] ? 0 : (search.Evaluate(tried).Value - fitness.Value) / (tried[j] - x[j]);
        }
        return double.IsFinite(Arithmetic.Dot(gradient, gradient));
    }

    /// <summary>H ← (I - s·yᵀ/sᵀy)·H·(I - y·sᵀ/sᵀy) + s·sᵀ/sᵀy, multiplied out.</summary>
    private void UpdateInverse()
    {
        var curvature = Arithmetic.Dot(step, change);
        if (!(curvature > 0))
            return;
        var hy = direction;
        inverse.Multiply(hy, change);
        var weight = (1 + Arithmetic.Dot(change, hy) / curvature) / curvature;
        for (var j = 0; j < x.Length; j++)
        {
            Arithmetic.AddScaled(inverse[j], weight * step[j] - hy[j] / curvature, step);
            Arithmetic.AddScaled(inverse[j], -step[j] / curvature, hy);
        }
    }

    private bool FindDirection()
    {
        var steepest = 0.0;
        for (var j = 0; j < x.Length; j++)
        {
            free[j] = IsFixed(j) ? 0 : gradient[j];
            steepest = Math.Max(steepest, Math.Abs(free[j]));
        }
        inverse.Multiply(direction, free);
        for (var j = 0; j < x.Length; j++)
            direction[j] = IsFixed(j) ? 0 : -direction[j];
        return steepest >= 1e-6 && double.IsFinite(Arithmetic.Dot(direction, direction));
    }

    /// <summary>On a bound, with the descent pointing out of the box.</summary>
    private bool IsFixed(int j) => x[j] == (gradient[j] > 0 ? search.Bounds.Lower[j] : search.Bounds.Upper[j]);

    /// <summary>Halves the step until it gains enough, by Armijo's rule.</summary>
    private bool SearchLine()
    {
        var length = 1.0;
        for (var halvings = 0; halvings < MostHalvings && !IsSpent; halvings++)
        {
            Arithmetic.Combine(tried, 1, x, length, direction);
            Repair.Clip(tried, search.Bounds);
            Arithmetic.Combine(step, 1, tried, -1, x);
            var reached = search.Evaluate(tried);
            if (reached < fitness && reached.Value <= fitness.Value + 1e-4 * Arithmetic.Dot(gradient, step))
            {
                x.CopyFrom(tried);
                fitness = reached;
                return true;
            }
            length /= 2;
        }
        return false;
    }

    private bool IsStepTiny()
    {
        for (var j = 0; j < x.Length; j++)
        {
            if (Math.Abs(step[j]) >= 1e-6 * Math.Max(Math.Abs(x[j]), 1))
                return false;
        }
        return true;
    }
}
