using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f10",
    Name = "Process flow sheeting",
    Group = Synthesis,
    Cites = Paper,
    Dimension = 3,
    Summary = "Two real variables and one that is rounded to 0 or 1."
)]
public sealed class Rc10() : RealWorldProblem(inequalities: 3, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((1, 0.2, 1), (1, -2.22554, -1), (1, -0.51, 1.49));
    public override double? Optimum => 1.0765430833327443;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var y = Round(x[3]);
        g[1] = -(x[2] + Exp(x[1] - 0.2));
        g[2] = 1 + x[2] + 1.1 * y;
        g[3] = x[1] - y - 0.2;
        return 0.8 + 5 * Square(x[1] - 0.5) - 0.7 * y;
    }
}
