using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f20",
    Name = "Three-bar truss",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 2,
    Summary = "The lightest truss of three bars."
)]
public sealed class Rc20() : RealWorldProblem(inequalities: 3, equalities: 0)
{
    public override IReadOnlyList<Variable> Variables { get; } = [Range("outer", 0, 1), Range("middle", 0, 1)];
    public override double? Optimum => 263.8958433764697;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var outer = x[1];
        var middle = x[2];
        var d = outer * (Sqrt(2) * outer + 2 * middle);
        g[1] = 2 * (Sqrt(2) * outer + middle) / d - 2;
        g[2] = 2 * middle / d - 2;
        g[3] = 2 / (outer + Sqrt(2) * middle) - 2;
        return 100 * (2 * Sqrt(2) * outer + middle);
    }
}
