using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f18",
    Name = "Pressure vessel",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 4,
    Summary = "The cheapest vessel. Its thicknesses are rounded to whole sixteenths of an inch."
)]
public sealed class Rc18() : RealWorldProblem(inequalities: 4, equalities: 0)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("shell", 0.51, 99.49), Range("head", 0.51, 99.49), Range("radius", 10, 200), Range("length", 10, 200)];
    public override double? Optimum => 6059.714335049623;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var shell = x[1];
        var head = x[2];
        var radius = x[3];
        var length = x[4];
        var s = Round(shell) / 16;
        var t = Round(head) / 16;
        g[1] = 0.0193 * radius - s;
        g[2] = 0.00954 * radius - t;
        g[3] = 1296000 - Pi * Square(radius) * (length + 4 * radius / 3);
        g[4] = length - 240;
        return 0.6224 * s * radius * length
            + 1.7781 * t * Square(radius)
            + Square(s) * (3.1661 * length + 19.84 * radius);
    }
}
