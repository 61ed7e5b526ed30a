using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f29",
    Name = "Gas transmission compressor",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 4,
    Summary = "The yearly cost of a gas pipeline and its compressors."
)]
public sealed class Rc29() : RealWorldProblem(inequalities: 1, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((1, 20, 50), (1, 1, 10), (1, 20, 50), (1, 0.1, 60));
    public override double? Optimum => 2964895.417339172;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        g[1] = (x[4] + 1) / Square(x[2]) - 1;
        return 8.61e5 * x[2] * Sqrt(x[1] / x[4]) / Pow(x[3], 2.0 / 3)
            + 3.69e4 * x[3]
            + (7.72e8 * Pow(x[2], 0.219) - 7.6543e8) / x[1];
    }
}
