using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f22",
    Name = "Planetary gear train",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 9,
    Summary = "The teeth that come closest to three gear ratios. All variables are rounded."
)]
public sealed class Rc22() : RealWorldProblem(inequalities: 10, equalities: 1)
{
    private static readonly double[] Modules = [1.75, 2, 2.25, 2.5, 2.75, 3];

    public override Bounds Bounds { get; } =
        Box(
            (1, 16.51, 96.49),
            (1, 13.51, 54.49),
            (1, 13.51, 51.49),
            (1, 16.51, 46.49),
            (1, 13.51, 51.49),
            (1, 47.51, 124.49),
            (1, 0.51, 3.49),
            (2, 0.51, 6.49)
        );
    public override double? Optimum => 0.5257687074829931;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var n1 = Round(x[1]);
        var n2 = Round(x[2]);
        var n3 = Round(x[3]);
        var n4 = Round(x[4]);
        var n5 = Round(x[5]);
        var n6 = Round(x[6]);
        var planets = Round(x[7]) + 2;
        var m1 = Pick(Modules, x[8]);
        var m2 = Pick(Modules, x[9]);
        var a = n1 + n2;
        var b = n6 - n3;
        var c = n4 + n5;
        var e = n3 + n5;
        var cosine = (Square(b) + Square(c) - Square(e)) / (2 * b * c);
        g[1] = m2 * (n6 + 2.5) - 220;
        g[2] = m1 * (a + n2 + 2) - 220;
        g[3] = m2 * (c + n5 + 2) - 220;
        g[4] = Math.Abs(m1 * a - m2 * b) - m1 - m2;
        g[5] = n2 + 2.5 - a * Sin(Pi / planets);
        g[6] = n3 + 2.5 - b * Sin(Pi / planets);
        g[7] = n5 + 2.5 - c * Sin(Pi / planets);
        g[8] =
            Math.Abs(cosine) <= 1
                ? Square(e + 2.5) - Square(b) - Square(c) + 2 * b * c * Cos(2 * Pi / planets - ScalarMath.Acos(cosine))
                : 1e6;
        g[9] = 2 * n3 + n4 - n6 + 5;
        g[10] = 2 * n5 + n4 - n6 + 5;
        h[1] = n6 - n4 - planets * Math.Floor((n6 - n4) / planets);

        var r = n2 / (n1 * n3);
        return Math.Max(Math.Max(n6 / n4 - 3.11, n6 * (1 + r * n4) / (n6 - n4) - 1.84), 3.11 - r * n6);
    }
}
