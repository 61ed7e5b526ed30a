using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f30",
    Name = "Tension spring 2",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 3,
    Summary = "The least volume of a spring. Its turns are rounded, and its wire is picked from a list."
)]
public sealed class Rc30() : RealWorldProblem(inequalities: 8, equalities: 0)
{
    // The 25th is out of order in the official code too.
    // csharpier-ignore
    private static readonly double[] Wires =
    [
        0.009, 0.0095, 0.0104, 0.0118, 0.0128, 0.0132, 0.014, 0.015, 0.0162, 0.0173, 0.018, 0.02, 0.023, 0.025,
        0.028, 0.032, 0.035, 0.041, 0.047, 0.054, 0.063, 0.072, 0.08, 0.092, 0.0105, 0.12, 0.135, 0.148,
        0.162, 0.177, 0.192, 0.207, 0.225, 0.244, 0.263, 0.283, 0.307, 0.331, 0.362, 0.394, 0.4375, 0.5,
    ];

    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("turns", 0.51, 70.49), Range("coil", 0.6, 3), Range("gauge", 0.51, 42.49)];
    public override double? Optimum => 2.658559165969863;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var turns = x[1];
        var coil = x[2];
        var gauge = x[3];
        var n = Round(turns);
        var d = Pick(Wires, gauge);
        var index = coil / d;
        var stiffness = 11.5e6 * Pow(d, 4) / (8 * n * Pow(coil, 3));
        var length = 1000 / stiffness + 1.05 * (n + 2) * d;
        g[1] = 8000 * coil * ((4 * index - 1) / (4 * index - 4) + 0.615 / index) / (Pi * Cube(d)) - 189000;
        g[2] = length - 14;
        g[3] = 0.2 - d;
        g[4] = coil - 3;
        g[5] = 3 - index;
        g[6] = 300 / stiffness - 6;

        // This is 0 but for rounding, which so decides feasibility. The order of operations is the official one.
        g[7] = 300 / stiffness + 700 / stiffness + 1.05 * (n + 2) * d - length;
        g[8] = 1.25 - 700 / stiffness;
        return Square(Pi) * coil * Square(d) * (n + 2) / 4;
    }
}
