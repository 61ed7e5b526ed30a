using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f13",
    Name = "Process design",
    Group = Synthesis,
    Cites = Paper,
    Dimension = 5,
    Summary = "Three real variables and two that are rounded."
)]
public sealed class Rc13() : RealWorldProblem(inequalities: 3, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((3, 27, 45), (1, 77.51, 102.49), (1, 32.51, 45.49));
    public override double? Optimum => 26887.422210752513;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var p = Round(x[4]);
        var q = Round(x[5]);
        g[1] = 85.334407 + 0.0056858 * q * x[3] + 0.0006262 * p * x[2] - 0.0022053 * Square(p) * x[3] - 92;
        g[2] = 80.51249 + 0.0071317 * q * x[3] + 0.0029955 * p * x[2] + 0.0021813 * Square(x[1]) - 110;
        g[3] = 9.300961 + 0.0047026 * p * x[2] + 0.0012547 * p * x[1] + 0.0019085 * x[1] * x[2] - 25;
        return 40792.141 - 5.357854 * Square(x[1]) - p * (0.835689 * x[3] + 37.29329);
    }
}
