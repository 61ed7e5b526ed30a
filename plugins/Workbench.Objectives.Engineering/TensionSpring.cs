using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>x = (wire diameter d, mean coil diameter D, active coils N). N is continuous, as in most papers.</summary>
[Objective(
    "engineering/tension-spring",
    Name = "Tension/compression spring",
    Cites = "Belegundu 1982; Arora 1989",
    Group = "design",
    Dimension = 3,
    Summary = "The lightest coil spring within limits on deflection, shear stress, surge frequency and size."
)]
public sealed class TensionSpring : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("wire", 0.05, 2), Range("coil", 0.25, 1.3), Range("turns", 2, 15)];
    public override double? Optimum => 0.012665232788319;
    public override IReadOnlyList<double> OptimumPoint => [0.051689061106254736, 0.3567177403645793, 11.28896571848103];
    public override int Inequalities => 4;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var wire = x[0];
        var coil = x[1];
        var turns = x[2];
        return (turns + 2) * coil * wire * wire;
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var wire = x[0];
        var coil = x[1];
        var turns = x[2];
        values[0] = 1 - Cube(coil) * turns / (71785 * Square(Square(wire)));
        values[1] =
            (4 * Square(coil) - wire * coil) / (12566 * Cube(wire) * (coil - wire)) + 1 / (5108 * Square(wire)) - 1;
        values[2] = 1 - 140.45 * wire / (Square(coil) * turns);
        values[3] = (wire + coil) / 1.5 - 1;
    }
}
