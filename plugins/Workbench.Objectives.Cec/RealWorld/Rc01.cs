using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f1",
    Name = "Heat exchanger network 1",
    Group = Chemical,
    Cites = Paper,
    Dimension = 9,
    Summary = "The least area of two heat exchangers."
)]
public sealed class Rc01() : RealWorldProblem(inequalities: 0, equalities: 8)
{
    public override Bounds Bounds { get; } =
        Box(
            (1, 0, 10),
            (1, 0, 200),
            (1, 0, 100),
            (1, 0, 200),
            (1, 1000, 2e6),
            (1, 0, 600),
            (2, 100, 600),
            (1, 100, 900)
        );
    public override double? Optimum => 189.31162966393018;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        h[1] = 200 * x[1] * x[4] - x[3];
        h[2] = 200 * x[2] * x[6] - x[5];
        h[3] = x[3] - 1e4 * (x[7] - 100);
        h[4] = x[5] - 1e4 * (300 - x[7]);
        h[5] = x[3] - 1e4 * (600 - x[8]);
        h[6] = x[5] - 1e4 * (900 - x[9]);
        h[7] = x[4] * (Lg(x[8] - 100) - Lg(600 - x[7])) + x[7] - x[8] + 500;
        h[8] = x[6] * (Lg(x[9] - x[7]) - Ln(600)) + x[7] - x[9] + 600;
        return 35 * (Pow(x[1], 0.6) + Pow(x[2], 0.6));
    }
}
