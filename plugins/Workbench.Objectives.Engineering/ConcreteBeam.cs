using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>The area of steel, which comes in standard sizes, and the two sides of the beam.</summary>
[Objective(
    "engineering/reinforced-concrete-beam",
    Name = "Reinforced concrete beam",
    Cites = "Amir & Hasegawa 1989",
    Group = "design",
    Dimension = 3,
    Summary = "The cheapest concrete beam that carries its load."
)]
public sealed class ConcreteBeam : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        OneOf("steel", 6, 6.16, 6.32, 6.6, 7, 7.11, 7.2, 7.8, 7.9, 8, 8.4),
        Range("depth", 28, 40, step: 1),
        Range("width", 5, 10),
    ];
    public override double? Optimum => 359.20799999999997;
    public override IReadOnlyList<double> OptimumPoint => [6.32, 34, 8.5];
    public override int Inequalities => 2;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var steel = x[0];
        var depth = x[1];
        var width = x[2];
        return 29.4 * steel + 0.6 * depth * width;
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var steel = x[0];
        var depth = x[1];
        var width = x[2];
        values[0] = depth / width - 4;
        values[1] = 180 + 7.375 * Square(steel) / width - steel * depth;
    }
}
