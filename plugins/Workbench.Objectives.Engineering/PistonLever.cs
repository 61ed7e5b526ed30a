using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>H, B, D and X of the literature. Papers that report 1.057 put the bound 120 on the diameter.</summary>
[Objective(
    "engineering/piston-lever",
    Name = "Piston lever",
    Cites = "Vanderplaats 1995; Gandomi, Yang & Alavi 2013",
    Group = "design",
    Dimension = 4,
    Summary = "The least oil that lifts a lever by 45 degrees."
)]
public sealed class PistonLever : Objective
{
    private static readonly double Cosine = Math.Sqrt(0.5);

    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("height", 0.05, 500), Range("offset", 0.05, 500), Range("diameter", 0.05, 500), Range("lever", 0.05, 120)];
    public override double? Optimum => 8.412698323106834;
    public override IReadOnlyList<double> OptimumPoint => [0.05, 2.041513589918125, 4.083027179836224, 120];
    public override int Inequalities => 4;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var height = x[0];
        var offset = x[1];
        var diameter = x[2];
        var lever = x[3];
        var lowered = Math.Sqrt(Square(lever - offset) + Square(height));
        var lifted = Math.Sqrt(Square(Cosine * lever + height) + Square(offset - Cosine * lever));
        return Math.PI * Square(diameter) * (lifted - lowered) / 4;
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var height = x[0];
        var offset = x[1];
        var diameter = x[2];
        var lever = x[3];
        var lowered = Math.Sqrt(Square(lever - offset) + Square(height));
        var lifted = Math.Sqrt(Square(Cosine * lever + height) + Square(offset - Cosine * lever));
        var arm = Math.Abs(height * (offset - Cosine * lever) - lever * (Cosine * lever + height)) / lowered;
        values[0] = 2.4e6 * Cosine - 375 * Math.PI * Square(diameter) * arm;
        values[1] = 1e4 * (240 - lever) - 1.8e6;
        values[2] = 1.2 * (lifted - lowered) - lowered;
        values[3] = diameter / 2 - offset;
    }
}
