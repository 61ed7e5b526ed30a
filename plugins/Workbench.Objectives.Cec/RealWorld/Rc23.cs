using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f23",
    Name = "Step-cone pulley",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 5,
    Summary = "The lightest pulley of four steps, for one length of belt."
)]
public sealed class Rc23() : RealWorldProblem(inequalities: 8, equalities: 3)
{
    private static readonly double[] Speeds = [750, 450, 250, 150];

    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("d1", 0, 60), Range("d2", 0, 60), Range("d3", 0, 90), Range("d4", 0, 90), Range("width", 0, 90)];
    public override double? Optimum => 16.06986872512496;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var width = x[5];
        var w = width / 1000;
        var weight = 0.0;
        Span<double> belts = stackalloc double[4];
        for (var k = 0; k < 4; k++)
        {
            var d = x[1 + k] / 1000;
            var ratio = Speeds[k] / 350;
            var tension = Exp(0.35 * (Pi - 2 * ScalarMath.Asin((ratio - 1) * d / 6)));
            belts[k] = Pi * d * (1 + ratio) / 2 + Square((ratio - 1) * d) / 12 + 6;
            weight += Square(d) * (1 + Square(ratio));
            g[1 + k] = 2 - tension;
            g[5 + k] = 0.75 * 745.6998 - 14000 * w * (1 - 1 / tension) * Pi * d * Speeds[k] / 60;
        }
        for (var k = 1; k <= 3; k++)
            h[k] = belts[0] - belts[k];
        return 1800 * Pi * w * weight;
    }
}
