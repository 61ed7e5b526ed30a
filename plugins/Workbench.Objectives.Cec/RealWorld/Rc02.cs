using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f2",
    Name = "Heat exchanger network 2",
    Group = Chemical,
    Cites = Paper,
    Dimension = 11,
    Summary = "The least area of three heat exchangers."
)]
public sealed class Rc02() : RealWorldProblem(inequalities: 0, equalities: 9)
{
    public override Bounds Bounds { get; } =
        Box(
            (1, 10000, 819000),
            (1, 10000, 1131000),
            (1, 10000, 2.05 * 1e6),
            (3, 0, 0.05074),
            (1, 100, 200),
            (3, 100, 300),
            (1, 100, 400)
        );
    public override double? Optimum => 7049.036953962945;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        h[1] = x[1] - 1e4 * (x[7] - 100);
        h[2] = x[2] - 1e4 * (x[8] - x[7]);
        h[3] = x[3] - 1e4 * (500 - x[8]);
        h[4] = x[1] - 1e4 * (300 - x[9]);
        h[5] = x[2] - 1e4 * (400 - x[10]);
        h[6] = x[3] - 1e4 * (600 - x[11]);
        h[7] = x[4] * (Lg(x[9] - 100) - Lg(300 - x[7])) - x[7] - x[9] + 400;
        h[8] = x[5] * (Lg(x[10] - x[7]) - Lg(400 - x[8])) + x[7] - x[8] - x[10] + 400;
        h[9] = x[6] * (Lg(x[11] - x[8]) - Ln(100)) + x[8] - x[11] + 100;
        return Pow(x[1] / (120 * x[4]), 0.6) + Pow(x[2] / (80 * x[5]), 0.6) + Pow(x[3] / (40 * x[6]), 0.6);
    }
}
