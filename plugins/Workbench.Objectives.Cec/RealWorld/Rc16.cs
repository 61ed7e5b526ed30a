using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f16",
    Name = "Industrial refrigeration",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 14,
    Summary = "The cheapest refrigeration system."
)]
public sealed class Rc16() : RealWorldProblem(inequalities: 15, equalities: 0)
{
    public override Bounds Bounds { get; } = Box((14, 0.001, 5));
    public override double? Optimum => 0.03221300088397548;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var a = x[10] * Pow(x[8], 1.8812) * Pow(x[12], 0.3424);
        var b = Pow(x[7], 1.893) * Pow(x[11], 0.316);
        g[1] = 1.524 / x[7] - 1;
        g[2] = 1.524 / x[8] - 1;
        g[3] = 0.07789 * x[1] - 2 * x[9] / x[7] - 1;
        g[4] = 7.05305 * Square(x[1]) * x[10] / (x[2] * x[8] * x[9] * x[14]) - 1;
        g[5] = 0.0833 * x[14] / x[13] - 1;
        g[6] = 0.04771 * a - 1;
        g[7] = 0.0488 * x[9] * b - 1;
        g[8] = 0.0099 * x[1] / x[3] - 1;
        g[9] = 0.0193 * x[2] / x[4] - 1;
        g[10] = 0.0298 * x[1] / x[5] - 1;
        g[11] =
            47.136 * Pow(x[2], 0.333) * x[12] / x[10]
            + Pow(x[13], 2.1195) * (62.08 * Pow(x[8], 0.2) / (x[10] * x[12]) - 1.333 * x[8])
            - 1;
        g[12] = 0.056 * x[2] / x[6] - 1;
        g[13] = 2 / x[9] - 1;
        g[14] = 2 / x[10] - 1;
        g[15] = x[12] / x[11] - 1;

        var u =
            140.53 * x[1] * x[11]
            + 281.29 * x[3] * (x[1] + x[3] + x[11])
            + Square(x[1]) * (70.26 + x[7] * (14437 * a / (x[9] * x[14]) + 20470.2 * b));
        return Cost(x[1], x[3], x[5], x[11]) + Cost(x[2], x[4], x[6], x[12]) + u;
    }

    private static double Cost(double d, double p, double q, double r) =>
        d * r * (63098.88 * p + 5441.5 * d) + q * (115055.5 * Pow(d, 1.664) + 6172.27 * Square(d));
}
