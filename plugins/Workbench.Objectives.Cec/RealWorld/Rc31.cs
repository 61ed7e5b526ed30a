using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f31",
    Name = "Gear train",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 4,
    Summary = "Four numbers of teeth for a given ratio. They are not rounded, and there are no constraints."
)]
public sealed class Rc31() : RealWorldProblem(inequalities: 0, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((4, 12, 60));
    public override double? Optimum => 0;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h) =>
        Square(1 / 6.931 - x[1] * x[2] / (x[3] * x[4]));
}
