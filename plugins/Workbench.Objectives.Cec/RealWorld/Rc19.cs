using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f19",
    Name = "Welded beam",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 4,
    Summary = "The cheapest welded cantilever. It is another form than engineering/welded-beam."
)]
public sealed class Rc19() : RealWorldProblem(inequalities: 5, equalities: 0)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("weld", 0.125, 2), Range("length", 0.1, 10), Range("height", 0.1, 10), Range("thickness", 0.1, 2)];
    public override double? Optimum => 1.6702177262801072;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var weld = x[1];
        var length = x[2];
        var height = x[3];
        var thickness = x[4];
        var radius = Sqrt(Square(length) + Square(weld + height)) / 2;
        var direct = 6000 / (Sqrt(2) * weld * length);
        var torsional = direct * (14 + length / 2) / (2 * radius);
        g[1] = Sqrt(Square(direct) + direct * torsional * length / radius + Square(torsional)) - 13600;
        g[2] = 504000 / (Square(height) * thickness) - 30000;
        g[3] = weld - thickness;
        g[4] = 6 * 6000 * Cube(14) / (3e7 * Square(height) * thickness) - 0.25;
        g[5] = 6000 - 4.013 * 3e7 * height * Cube(thickness) / (196 * Sqrt(30)) * (1 - height * Sqrt(0.625) / 28);
        return 1.10471 * Square(weld) * length + 0.04811 * height * thickness * (14 + length);
    }
}
