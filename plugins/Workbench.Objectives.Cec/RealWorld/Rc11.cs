using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f11",
    Name = "Two reactors",
    Group = Synthesis,
    Cites = Paper,
    Dimension = 7,
    Summary = "The cheaper of two reactors for a given output."
)]
public sealed class Rc11() : RealWorldProblem(inequalities: 4, equalities: 4)
{
    public override Bounds Bounds { get; } = Box((2, 0, 20), (2, 0, 10), (2, -0.51, 1.49), (1, 0, 40));
    public override double? Optimum => 99.23846365339615;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var p = Round(x[5]);
        var q = Round(x[6]);
        var u = 0.9 * x[1] * (1 - Exp(-0.5 * x[3]));
        var v = 0.8 * x[2] * (1 - Exp(-0.4 * x[4]));
        g[1] = x[3] - 10 * p;
        g[2] = x[4] - 10 * q;
        g[3] = x[1] - 20 * p;
        g[4] = x[2] - 20 * q;
        h[1] = p + q - 1;
        h[2] = u + v - 10;
        h[3] = x[1] + x[2] - x[7];
        h[4] = p * u + q * v - 10;
        return 7 * x[3] + 6 * x[4] + 5 * x[7] + 7.5 * p + 5.5 * q;
    }
}
