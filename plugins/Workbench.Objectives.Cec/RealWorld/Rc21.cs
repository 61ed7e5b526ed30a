using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f21",
    Name = "Multiple-disk clutch brake",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 5,
    Summary = "The lightest brake. Its variables are not rounded."
)]
public sealed class Rc21() : RealWorldProblem(inequalities: 8, equalities: 0)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("inner", 60, 80),
        Range("outer", 90, 110),
        Range("thickness", 1, 3),
        Range("force", 0, 1000),
        Range("surfaces", 2, 9),
    ];
    public override double? Optimum => 0.2352424579008037;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var inner = x[1];
        var outer = x[2];
        var thickness = x[3];
        var force = x[4];
        var surfaces = x[5];
        const double Omega = 250 * Pi / 30;
        var squares = Square(outer) - Square(inner);
        var cubes = Cube(outer) - Cube(inner);
        var speed = Omega * (2.0 / 3) * cubes / Square(inner * outer);
        var pressure = force / (Pi * squares);
        var moment = 0.4 * force * surfaces * cubes / squares;
        var time = 55 * Omega / (moment + 3);
        g[1] = 20 + inner - outer;
        g[2] = (surfaces + 1) * (thickness + 0.5) - 30;
        g[3] = pressure - 1;
        g[4] = pressure * speed - 10;
        g[5] = speed - 10;
        g[6] = time - 15;
        g[7] = 60 - moment;
        g[8] = -time;
        return 7.8e-6 * Pi * squares * thickness * (surfaces + 1);
    }
}
