using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>
/// x = (shell thickness, head thickness, inner radius, length), in inches, but with the thicknesses in whole
/// sixteenths, as plate is sold. Papers that report 5885.33 let them vary continuously.
/// </summary>
[Objective(
    "engineering/pressure-vessel",
    Name = "Pressure vessel",
    Cites = "Sandgren 1990; Kannan & Kramer 1994",
    Group = "design",
    Dimension = 4,
    Summary = "The cheapest cylindrical vessel with hemispherical heads that holds 750 cubic feet."
)]
public sealed class PressureVessel : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("shell", 1, 99), Range("head", 1, 99), Range("radius", 10, 200), Range("length", 10, 200)];
    public override double? Optimum => 6059.714335048436;
    public override IReadOnlyList<double> OptimumPoint => [13, 7, 42.09844559585492, 176.63659584243936];
    public override IReadOnlyList<int> Integers => [0, 1];
    public override int Inequalities => 4;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var shell = x[0] / 16;
        var head = x[1] / 16;
        var radius = x[2];
        var length = x[3];
        return 0.6224 * shell * radius * length
            + 1.7781 * head * Square(radius)
            + Square(shell) * (3.1661 * length + 19.84 * radius);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var shell = x[0] / 16;
        var head = x[1] / 16;
        var radius = x[2];
        var length = x[3];
        values[0] = 0.0193 * radius - shell;
        values[1] = 0.00954 * radius - head;
        values[2] = 1_296_000 - Math.PI * Square(radius) * (length + 4 * radius / 3);
        values[3] = length - 240;
    }
}
