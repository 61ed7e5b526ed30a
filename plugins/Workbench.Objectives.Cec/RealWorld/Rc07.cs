using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f7",
    Name = "Non-sharp separation of propane and butanes",
    Group = Chemical,
    Cites = Paper,
    Dimension = 48,
    Summary = "The cheapest pair of columns that separates three components, though not sharply."
)]
public sealed class Rc07() : RealWorldProblem(inequalities: 0, equalities: 38)
{
    // Which variables are the three fractions of each of the six streams.
    // csharpier-ignore
    private static readonly int[][] Fractions =
        [[33, 34, 36], [21, 42, 43], [41, 23, 44], [38, 39, 40], [45, 22, 48], [46, 47, 30]];

    // csharpier-ignore
    public override Bounds Bounds { get; } = Box(
        (1, 0, 35), (2, 0, 90), (1, 0, 140), (1, 0, 90), (7, 0, 35), (3, 0, 90), (5, 0, 35), (3, 0, 1),
        (1, 0.849999, 1), (1, 0, 30), (1, 0.849999, 1), (1, 0, 30), (1, 0.849999, 1), (1, 0, 30), (1, 0, 1),
        (1, 0.849999, 1), (1, 0, 30), (2, 0, 1), (1, 0, 30), (1, 0, 1), (1, 0, 30), (11, 0, 1));

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        Splitters.Balance(x, h);
        h[6] = x[6] * x[21] - x[24] * x[25];
        h[7] = x[14] * x[22] - x[26] * x[27];
        h[8] = x[9] * x[23] - x[28] * x[29];
        h[9] = x[18] * x[30] - x[31] * x[32];

        ReadOnlySpan<double> u = [x[25], x[29], x[35]];
        ReadOnlySpan<double> v = [x[37], x[27], x[32]];
        for (var k = 0; k < 3; k++)
        {
            var c1 = x[Fractions[0][k]];
            var c2 = x[Fractions[1][k]];
            var c3 = x[Fractions[2][k]];
            var c4 = x[Fractions[3][k]];
            var c5 = x[Fractions[4][k]];
            var c6 = x[Fractions[5][k]];
            h[10 + k] = u[k] - x[5] * c1;
            h[13 + k] = v[k] - x[13] * c4;
            h[16 + k] = u[k] - x[6] * c2 - x[9] * c3;
            h[19 + k] = v[k] - x[14] * c5 - x[18] * c6;
            h[22 + k] = x[1] / 3 + x[15] * c5 - u[k];
            h[25 + k] = x[2] / 3 + x[10] * c3 - v[k];
            h[36 + k] = x[3] / 3 + x[7] * c2 + x[11] * c3 + x[16] * c5 + x[19] * c6 - Splitters.Demand[k];
        }
        for (var s = 0; s < 6; s++)
            h[28 + s] = x[Fractions[s][0]] + x[Fractions[s][1]] + x[Fractions[s][2]] - 1;
        h[34] = x[43];
        h[35] = x[46];

        var a = -0.0139904 + 0.0093514 * x[24] + 0.0077308 * x[28] - 0.0005719 * x[33] + 0.0042656 * x[34];
        var b = -0.0661588 + 0.0338147 * x[26] + 0.0373349 * x[31] + 0.0016371 * x[38] + 0.0288996 * x[39];
        return 0.23947 + 0.75835 + a * x[5] + b * x[13];
    }
}
