using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>
/// x = (face width, tooth module, pinion teeth, the two shafts' lengths, their diameters). Both lengths start at 7.3:
/// papers that report 2996.348 start the second at 7.8.
/// </summary>
[Objective(
    "engineering/speed-reducer",
    Name = "Speed reducer",
    Cites = "Golinski 1973; Mezura-Montes & Coello 2005",
    Group = "design",
    Dimension = 7,
    Summary = "The lightest gearbox within limits on the stresses and deflections of its teeth and shafts."
)]
public sealed class SpeedReducer : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("width", 2.6, 3.6),
        Range("module", 0.7, 0.8),
        Range("teeth", 17, 28),
        Range("l1", 7.3, 8.3),
        Range("l2", 7.3, 8.3),
        Range("d1", 2.9, 3.9),
        Range("d2", 5, 5.5),
    ];
    public override double? Optimum => 2994.47106614682;
    public override IReadOnlyList<double> OptimumPoint =>
        [3.5, 0.7, 17, 7.3, 7.715319911478245, 3.3502146660964467, 5.286654464980222];
    public override IReadOnlyList<int> Integers => [2];
    public override int Inequalities => 11;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var width = x[0];
        var module = x[1];
        var teeth = x[2];
        var l1 = x[3];
        var l2 = x[4];
        var d1 = x[5];
        var d2 = x[6];
        return 0.7854 * width * Square(module) * (3.3333 * Square(teeth) + 14.9334 * teeth - 43.0934)
            - 1.508 * width * (Square(d1) + Square(d2))
            + 7.4777 * (Cube(d1) + Cube(d2))
            + 0.7854 * (l1 * Square(d1) + l2 * Square(d2));
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var width = x[0];
        var module = x[1];
        var teeth = x[2];
        var l1 = x[3];
        var l2 = x[4];
        var d1 = x[5];
        var d2 = x[6];
        var pinion = module * teeth;
        values[0] = 27 / (width * module * pinion) - 1;
        values[1] = 397.5 / (width * Square(pinion)) - 1;
        values[2] = 1.93 * Cube(l1) / (pinion * Square(Square(d1))) - 1;
        values[3] = 1.93 * Cube(l2) / (pinion * Square(Square(d2))) - 1;
        values[4] = Math.Sqrt(Square(745 * l1 / pinion) + 16.9e6) / (110 * Cube(d1)) - 1;
        values[5] = Math.Sqrt(Square(745 * l2 / pinion) + 157.5e6) / (85 * Cube(d2)) - 1;
        values[6] = pinion / 40 - 1;
        values[7] = 5 * module / width - 1;
        values[8] = width / (12 * module) - 1;
        values[9] = (1.5 * d1 + 1.9) / l1 - 1;
        values[10] = (1.1 * d2 + 1.9) / l2 - 1;
    }
}
