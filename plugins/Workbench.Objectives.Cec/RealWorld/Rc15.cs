using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f15",
    Name = "Speed reducer",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 7,
    Summary = "The lightest gearbox. The number of teeth is not rounded."
)]
public sealed class Rc15() : RealWorldProblem(inequalities: 11, equalities: 0)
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
    public override double? Optimum => 2994.4244657572413;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var width = x[1];
        var module = x[2];
        var teeth = x[3];
        var l1 = x[4];
        var l2 = x[5];
        var d1 = x[6];
        var d2 = x[7];
        var pinion = module * teeth;
        g[1] = 27 - width * module * pinion;
        g[2] = 397.5 - width * Square(pinion);
        g[3] = 1.93 - pinion * Fourth(d1) / Cube(l1);
        g[4] = 1.93 - pinion * Fourth(d2) / Cube(l2);
        g[5] = 10 * Sqrt(Square(745 * l1 / pinion) + 16.91e6) / Cube(d1) - 1100;
        g[6] = 10 * Sqrt(Square(745 * l2 / pinion) + 157.5e6) / Cube(d2) - 850;
        g[7] = pinion - 40;
        g[8] = 5 - width / module;
        g[9] = width / module - 12;
        g[10] = 1.9 + 1.5 * d1 - l1;
        g[11] = 1.9 + 1.1 * d2 - l2;

        var gears = width * Square(module) * (3.3333 * Square(teeth) + 14.9334 * teeth - 43.0934);
        var shafts = l1 * Square(d1) + l2 * Square(d2);
        return 0.7854 * (gears + shafts) - 1.508 * width * (Square(d1) + Square(d2)) + 7.477 * (Cube(d1) + Cube(d2));
    }
}
