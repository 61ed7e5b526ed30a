using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f6",
    Name = "Blending, pooling and separation",
    Group = Chemical,
    Cites = Paper,
    Dimension = 38,
    Summary = "The cheapest network that splits a feed of three components into two products."
)]
public sealed class Rc06() : RealWorldProblem(inequalities: 0, equalities: 32)
{
    // csharpier-ignore
    public override Bounds Bounds { get; } = Box(
        (1, 0, 90), (1, 0, 150), (1, 0, 90), (1, 0, 150), (2, 0, 90), (1, 0, 150), (3, 0, 90), (2, 0, 150),
        (2, 0, 90), (1, 0, 150), (1, 0, 90), (1, 0, 150), (1, 0, 90), (1, 0, 150), (1, 0, 90), (1, 0, 1),
        (1, 0, 1.2), (3, 0, 1), (1, 0, 0.5), (2, 0, 1), (3, 0, 0.5), (1, 0, 1.2), (1, 0, 0.5), (2, 0, 1.2),
        (1, 0, 0.5), (2, 0, 1.2));
    public override double? Optimum => 1.8638303983347173;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        Splitters.Balance(x, h);
        for (var k = 1; k <= 3; k++)
        {
            // The fraction of component k in each of the six streams.
            var c1 = x[18 + 3 * k];
            var c2 = x[19 + 3 * k];
            var c3 = x[20 + 3 * k];
            var c4 = x[27 + 3 * k];
            var c5 = x[28 + 3 * k];
            var c6 = x[29 + 3 * k];
            h[5 + k] = x[5] * c1 - x[6] * c2 - x[9] * c3;
            h[8 + k] = x[13] * c4 - x[14] * c5 - x[18] * c6;
            h[11 + k] = x[1] / 3 + x[15] * c5 - x[5] * c1;
            h[14 + k] = x[2] / 3 + x[10] * c3 - x[13] * c4;
            h[17 + k] = x[3] / 3 + x[7] * c2 + x[11] * c3 + x[16] * c5 + x[19] * c6 - Splitters.Demand[k - 1];
        }

        ReadOnlySpan<int> firsts = [21, 22, 23, 30, 31, 32];
        ReadOnlySpan<int> absent = [25, 28, 23, 37, 32, 35];
        for (var s = 0; s < 6; s++)
        {
            h[21 + s] = x[firsts[s]] + x[firsts[s] + 3] + x[firsts[s] + 6] - 1;
            h[27 + s] = x[absent[s]];
        }
        return 0.9979 + 0.00432 * x[5] + 0.01517 * x[13];
    }
}
