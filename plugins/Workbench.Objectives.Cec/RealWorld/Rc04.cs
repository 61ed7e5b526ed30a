using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f4",
    Name = "Reactor network",
    Group = Chemical,
    Cites = Paper,
    Dimension = 6,
    Summary = "The product of two reactors in series, with its sign turned."
)]
public sealed class Rc04() : RealWorldProblem(inequalities: 1, equalities: 4)
{
    public override Bounds Bounds { get; } = Box((4, 0, 1), (2, 1e-5, 16));
    public override double? Optimum => -0.388260436232826;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        const double A = 0.09755988;
        const double B = 0.0391908;
        g[1] = Sqrt(x[5]) + Sqrt(x[6]) - 4;
        h[1] = x[1] + A * x[2] * x[5] - 1;
        h[2] = x[2] * (1 + 0.99 * A * x[6]) - x[1];
        h[3] = x[1] + x[3] * (1 + B * x[5]) - 1;
        h[4] = x[4] * (1 + 0.9 * B * x[6]) - x[1] + x[2] - x[3];
        return -x[4];
    }
}
