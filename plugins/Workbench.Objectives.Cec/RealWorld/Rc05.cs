using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f5",
    Name = "Haverly's pooling",
    Group = Chemical,
    Cites = Paper,
    Dimension = 9,
    Summary = "The profit of blending through a pool, with its sign turned."
)]
public sealed class Rc05() : RealWorldProblem(inequalities: 2, equalities: 4)
{
    public override Bounds Bounds { get; } =
        Box((1, 0, 100), (1, 0, 200), (4, 0, 100), (1, 0, 200), (1, 0, 100), (1, 0, 200));
    public override double? Optimum => -400.0055999989007;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        g[1] = x[7] * x[9] + 2 * x[5] - 2.5 * x[1];
        g[2] = x[8] * x[9] + 2 * x[6] - 1.5 * x[2];
        h[1] = x[7] + x[8] - x[3] - x[4];
        h[2] = x[1] - x[5] - x[7];
        h[3] = x[2] - x[6] - x[8];
        h[4] = (x[7] + x[8]) * x[9] - 3 * x[3] - x[4];
        return 6 * x[3] + 16 * x[4] + 10 * (x[5] + x[6]) - 9 * x[1] - 15 * x[2];
    }
}
