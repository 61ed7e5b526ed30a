using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f9",
    Name = "Process synthesis and design",
    Group = Synthesis,
    Cites = Paper,
    Dimension = 3,
    Summary = "Two real variables tied by an equality, and one that is rounded to 0 or 1."
)]
public sealed class Rc09() : RealWorldProblem(inequalities: 1, equalities: 1)
{
    public override Bounds Bounds { get; } = Box((2, 0.5, 1.4), (1, -0.51, 1.49));
    public override double? Optimum => 2.5576545739550642;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var y = Round(x[3]);
        g[1] = x[2] + y - x[1];
        h[1] = x[1] - 2 * Exp(-x[2]);
        return 2 * x[1] + x[2] - y;
    }
}
