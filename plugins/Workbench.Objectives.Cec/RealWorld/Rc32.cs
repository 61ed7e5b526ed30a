using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f32",
    Name = "Himmelblau's problem",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 5,
    Summary = "The same as g04 of CEC 2006."
)]
public sealed class Rc32() : RealWorldProblem(inequalities: 6, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((1, 78, 102), (1, 33, 45), (3, 27, 45));
    public override double? Optimum => -30665.538671782546;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var u = 85.334407 + 0.0056858 * x[2] * x[5] + 0.0006262 * x[1] * x[4] - 0.0022053 * x[3] * x[5];
        var v = 80.51249 + 0.0071317 * x[2] * x[5] + 0.0029955 * x[1] * x[2] + 0.0021813 * Square(x[3]);
        var w = 9.300961 + 0.0047026 * x[3] * x[5] + 0.0012547 * x[1] * x[3] + 0.0019085 * x[3] * x[4];
        g[1] = u - 92;
        g[2] = -u;
        g[3] = v - 110;
        g[4] = 90 - v;
        g[5] = w - 25;
        g[6] = 20 - w;
        return 5.3578547 * Square(x[3]) + x[1] * (0.8356891 * x[5] + 37.293239) - 40792.141;
    }
}
