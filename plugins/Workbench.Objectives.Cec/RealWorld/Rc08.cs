using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f8",
    Name = "Process synthesis 1",
    Group = Synthesis,
    Cites = Paper,
    Dimension = 2,
    Summary = "One real variable and one that is rounded to 0 or 1."
)]
public sealed class Rc08() : RealWorldProblem(inequalities: 2, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((1, 0, 1.6), (1, -0.51, 1.49));
    public override double? Optimum => 2;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var y = Round(x[2]);
        g[1] = 1.25 - Square(x[1]) - y;
        g[2] = x[1] + y - 1.6;
        return 2 * x[1] + y;
    }
}
