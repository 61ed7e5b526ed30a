using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>
/// The mean diameter and the thickness. Papers restate the box as four more constraints, which never bind.
/// </summary>
[Objective(
    "engineering/tubular-column",
    Name = "Tubular column",
    Cites = "Gandomi, Yang & Alavi 2013",
    Group = "design",
    Dimension = 2,
    Summary = "The cheapest tube that carries a load without yielding or buckling."
)]
public sealed class TubularColumn : Objective
{
    private const double Load = 2500;
    private const double YieldStress = 500;
    private const double Modulus = 0.85e6;
    private const double Length = 250;

    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("diameter", 2, 14), Range("thickness", 0.2, 0.8)];
    public override double? Optimum => 26.499496891515733;
    public override IReadOnlyList<double> OptimumPoint => [5.451156234254897, 0.2919654771436793];
    public override int Inequalities => 2;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var diameter = x[0];
        var thickness = x[1];
        return 9.8 * diameter * thickness + 2 * diameter;
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var diameter = x[0];
        var thickness = x[1];
        var section = diameter * thickness;
        values[0] = Load / (Math.PI * YieldStress * section) - 1;
        values[1] =
            8 * Load * Square(Length) / (Cube(Math.PI) * Modulus * section * (Square(diameter) + Square(thickness)))
            - 1;
    }
}
