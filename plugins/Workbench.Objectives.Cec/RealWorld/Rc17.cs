using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f17",
    Name = "Tension spring 1",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 3,
    Summary = "The lightest coil spring."
)]
public sealed class Rc17() : RealWorldProblem(inequalities: 4, equalities: 0)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("wire", 0.05, 2), Range("coil", 0.25, 1.3), Range("turns", 2, 15)];
    public override double? Optimum => 0.012665232788341656;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var wire = x[1];
        var coil = x[2];
        var turns = x[3];
        g[1] = 1 - turns * Cube(coil) / (71785 * Fourth(wire));
        g[2] = coil * (4 * coil - wire) / (12566 * Cube(wire) * (coil - wire)) + 1 / (5108 * Square(wire)) - 1;
        g[3] = 1 - 140.45 * wire / (turns * Square(coil));
        g[4] = (wire + coil) / 1.5 - 1;
        return (turns + 2) * coil * Square(wire);
    }
}
