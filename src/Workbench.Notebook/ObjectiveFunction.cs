using Workbench.Sdk;

namespace Workbench.Notebook;

/// <summary>
/// An objective in your own code. Each function is given the point in an array that is used again, so keep no
/// reference to it.
/// </summary>
/// <param name="value">The value at a point.</param>
/// <param name="lower">The least value of each variable.</param>
/// <param name="upper">The greatest.</param>
public sealed class ObjectiveFunction(Func<double[], double> value, double[] lower, double[] upper)
{
    /// <summary>The constraints g(x) ≤ 0.</summary>
    public IReadOnlyList<Func<double[], double>> Constraints { get; init; } = [];

    /// <summary>The constraints h(x) = 0, which must hold within 1e-4.</summary>
    public IReadOnlyList<Func<double[], double>> Equalities { get; init; } = [];

    /// <summary>Whether larger values are better.</summary>
    public bool Maximize { get; init; }

    /// <summary>The optimal value, if it is known. Results are then errors.</summary>
    public double? Optimum { get; init; }

    internal Func<double[], double> Value { get; } = value ?? throw new ArgumentNullException(nameof(value));
    internal Bounds Box { get; } = new(lower, upper);
}

/// <summary>A <see cref="ObjectiveFunction"/> as a trial meets it.</summary>
internal sealed class CalledObjective(ObjectiveFunction function, CancellationToken cancel) : Objective
{
    private readonly Func<double[], double>[] constraints = [.. function.Constraints, .. function.Equalities];
    private readonly double[] point = new double[function.Box.Dimension];

    public override Bounds Bounds => function.Box;
    public override bool Maximize => function.Maximize;
    public override double? Optimum => function.Optimum;
    public override int Inequalities => function.Constraints.Count;
    public override int Equalities => function.Equalities.Count;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        cancel.ThrowIfCancellationRequested();
        x.CopyTo(point);
        return function.Value(point);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        for (var k = 0; k < constraints.Length; k++)
        {
            // The function before may have changed the array.
            x.CopyTo(point);
            values[k] = constraints[k](point);
        }
    }
}
