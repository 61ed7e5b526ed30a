using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f3",
    Name = "Alkylation unit",
    Group = Chemical,
    Cites = Paper,
    Dimension = 7,
    Summary = "The profit of an alkylation unit, with its sign turned."
)]
public sealed class Rc03() : RealWorldProblem(inequalities: 14, equalities: 0)
{
    public override Bounds Bounds { get; } =
        Box((1, 1000, 2000), (1, 0, 100), (1, 2000, 4000), (2, 0, 100), (1, 0, 20), (1, 0, 200));
    public override double? Optimum => -4529.119739368243;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        g[1] = x[1] * (0.0059553571 * Square(x[6]) - 0.1175625 * x[6] - 1) + 0.88392857 * x[3];
        g[2] = x[1] * (1.1088 + 0.1303533 * x[6] - 0.0066033 * Square(x[6])) - x[3];
        g[3] = x[6] * (6.66173269 * x[6] - 191.20592) + 172.39878 * x[5] - 56.596669 * x[4] - 10000;
        g[4] = x[6] * (1.08702 - 0.03762 * x[6]) + 0.32175 * x[4] - x[5] + 56.85075;
        g[5] = x[3] * x[4] * (0.006198 * x[7] - 1) + x[2] * (2462.3121 - 25.125634 * x[4]);
        g[6] = x[3] * x[4] * (161.18996 - x[7]) + x[2] * (5000 * x[4] - 489510);
        g[7] = 44.333333 + 0.33 * x[7] - x[5];
        g[8] = 0.022556 * x[5] - 0.007595 * x[7] - 1;
        g[9] = 0.00061 * x[3] - 0.0005 * x[1] - 1;
        g[10] = 0.819672 * (x[1] + 1) - x[3];
        g[11] = x[2] * (24500 - 250 * x[4]) - x[3] * x[4];
        g[12] = x[2] * (1020.4082 * x[4] - 1e5) + 1.2244898 * x[3] * x[4];
        g[13] = 6.25 * x[1] * (x[6] + 1) - 7.625 * x[3] - 1e5;
        g[14] = 1 + 1.22 * x[3] - x[1] * (x[6] + 1);
        return x[3] * (0.063 * x[5] - 4.0565) - x[1] * (1.715 + 0.035 * x[6]) - 10 * x[2];
    }
}
