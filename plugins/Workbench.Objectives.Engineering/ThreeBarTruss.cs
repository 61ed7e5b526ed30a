using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>The sections of the two outer bars, and of the middle one.</summary>
[Objective(
    "engineering/three-bar-truss",
    Name = "Three-bar truss",
    Cites = "Nowacki 1974; Ray & Saini 2001",
    Group = "design",
    Dimension = 2,
    Summary = "The lightest truss of three bars within limits on their stresses."
)]
public sealed class ThreeBarTruss : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } = [Range("outer", 0, 1), Range("middle", 0, 1)];
    public override double? Optimum => 263.8958433764684;
    public override IReadOnlyList<double> OptimumPoint => [0.7886751345948129, 0.408248290463863];
    public override int Inequalities => 3;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var outer = x[0];
        var middle = x[1];
        return 100 * (2 * Math.Sqrt(2) * outer + middle);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var outer = x[0];
        var middle = x[1];
        var d = outer * (Math.Sqrt(2) * outer + 2 * middle);
        values[0] = 2 * (Math.Sqrt(2) * outer + middle) / d - 2;
        values[1] = 2 * middle / d - 2;
        values[2] = 2 / (outer + Math.Sqrt(2) * middle) - 2;
    }
}
