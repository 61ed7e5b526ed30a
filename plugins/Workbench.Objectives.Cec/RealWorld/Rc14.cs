using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f14",
    Name = "Multi-product batch plant",
    Group = Synthesis,
    Cites = Paper,
    Dimension = 10,
    Summary = "The cheapest plant of three stages that makes two products in time."
)]
public sealed class Rc14() : RealWorldProblem(inequalities: 10, equalities: 0)
{
    // What each product needs in each stage.
    private static readonly double[] Sizes1 = [2, 3, 4];
    private static readonly double[] Sizes2 = [4, 6, 3];
    private static readonly double[] Times1 = [8, 20, 8];
    private static readonly double[] Times2 = [16, 4, 4];

    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("units1", 0.51, 3.49),
        Range("units2", 0.51, 3.49),
        Range("units3", 0.51, 3.49),
        Range("volume1", 250, 2500),
        Range("volume2", 250, 2500),
        Range("volume3", 250, 2500),
        Range("cycle1", 6, 20),
        Range("cycle2", 4, 16),
        Range("batch1", 40, 700),
        Range("batch2", 10, 450),
    ];
    public override double? Optimum => 53638.94272195955;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var cycle1 = x[7];
        var cycle2 = x[8];
        var batch1 = x[9];
        var batch2 = x[10];
        var cost = 0.0;
        g[1] = 40000 * cycle1 / batch1 + 20000 * cycle2 / batch2 - 6000;
        for (var k = 0; k < 3; k++)
        {
            var units = Round(x[1 + k]);
            var volume = x[4 + k];
            cost += units * Pow(volume, 0.6);
            g[2 + k] = Sizes1[k] * batch1 + Sizes2[k] * batch2 - volume;
            g[5 + k] = Times1[k] - units * cycle1;
            g[8 + k] = Times2[k] - units * cycle2;
        }
        return 250 * cost;
    }
}
