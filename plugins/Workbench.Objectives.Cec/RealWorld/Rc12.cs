using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f12",
    Name = "Process synthesis 2",
    Group = Synthesis,
    Cites = Paper,
    Dimension = 7,
    Summary = "Three real variables and four that are rounded to 0 or 1."
)]
public sealed class Rc12() : RealWorldProblem(inequalities: 9, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((3, 0, 100), (4, -0.51, 1.49));
    public override double? Optimum => 2.9248305536633965;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var p = Round(x[4]);
        var q = Round(x[5]);
        var r = Round(x[6]);
        var s = Round(x[7]);
        g[1] = x[1] + x[2] + x[3] + p + q + r - 5;
        g[2] = Square(x[1]) + Square(x[2]) + Square(x[3]) + Square(r) - 5.5;
        g[3] = x[1] + p - 1.2;
        g[4] = x[2] + q - 1.8;
        g[5] = x[3] + r - 2.5;
        g[6] = x[1] + s - 1.2;
        g[7] = Square(x[2]) + Square(q) - 1.64;
        g[8] = Square(x[3]) + Square(r) - 4.25;
        g[9] = Square(x[3]) + Square(q) - 4.64;

        // The organisers' report has a square where their code has the exponent 22.
        return Pow(x[1] - 1, 22)
            + Square(x[2] - 2)
            + Square(x[3] - 3)
            + Square(p - 1)
            + Square(q - 1)
            + Square(r - 1)
            - Ln(1 + s);
    }
}
