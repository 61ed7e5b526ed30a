using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f44",
    Name = "Wind farm layout",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 30,
    Summary = "The power of 15 turbines in each other’s wakes, with its sign turned."
)]
public sealed class Rc44() : RealWorldProblem(inequalities: 91, equalities: 0)
{
    private const int Turbines = 15;

    // The wind of each of 24 sectors has a Weibull distribution of this scale, and this share of the time.
    // csharpier-ignore
    private static readonly double[] Scales =
        [7, 5, 5, 5, 5, 4, 5, 6, 7, 7, 8, 9.5, 10, 8.5, 8.5, 6.5, 4.6, 2.6, 8, 5, 6.4, 5.2, 4.5, 3.9];

    // csharpier-ignore
    private static readonly double[] Shares =
    [
        0.0003, 0.0072, 0.0237, 0.0242, 0.0222, 0.0301, 0.0397, 0.0268, 0.0626, 0.0801, 0.1025, 0.1445,
        0.1909, 0.1162, 0.0793, 0.0082, 0.0041, 0.0008, 0.001, 0.0005, 0.0013, 0.0031, 0.0085, 0.0222,
    ];

    private static readonly (double Cos, double Sin)[] Directions =
    [
        .. Enumerable.Range(0, 24).Select(k => (Cos((k + 0.5) * Pi / 12), Sin((k + 0.5) * Pi / 12))),
    ];

    // The share of its rated power that a turbine gives in each band of 0.3 m/s above 3.5.
    private static readonly double[] Efficiencies =
    [
        .. Enumerable.Range(1, 35).Select(m => 1 / (1 + 5 * Exp(4.15 - 0.3 * m))),
    ];

    public override Bounds Bounds { get; } = Box((30, 40, 1960));

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        // The organisers' code keeps only the first 14 turbines apart.
        for (var u = 1; u < Turbines - 1; u++)
        {
            for (var t = u + 1; t < Turbines; t++)
                g[(u - 1) * (28 - u) / 2 + t - u] =
                    200 - Sqrt(Square(x[2 * t - 1] - x[2 * u - 1]) + Square(x[2 * t] - x[2 * u]));
        }

        Span<double> east = stackalloc double[2 * Lanes.Count];
        Span<double> north = stackalloc double[2 * Lanes.Count];
        for (var t = 0; t < east.Length; t++)
        {
            east[t] = t < Turbines ? x[2 * t + 1] : 0;
            north[t] = t < Turbines ? x[2 * t + 2] : 0;
        }

        var power = 0.0;
        for (var first = 0; first < Turbines; first += Lanes.Count)
        {
            var yields = Yields(x, Lanes.Load(east[first..]), Lanes.Load(north[first..]));
            for (var t = first; t < Math.Min(Turbines, first + Lanes.Count); t++)
                power += yields[t - first];
        }
        return -power;
    }

    /// <summary>Of eight turbines at these places.</summary>
    private static Lanes Yields(Variables<double> x, Lanes east, Lanes north)
    {
        Lanes sum = 0;
        for (var k = 0; k < Directions.Length; k++)
        {
            Lanes squaredLosses = 0;
            for (var u = 1; u <= Turbines; u++)
            {
                var dx = east - x[2 * u - 1];
                var dy = north - x[2 * u];
                var along = dx * Directions[k].Cos + dy * Directions[k].Sin;
                var across = LaneMath.Sqrt(Max(0, dx * dx + dy * dy - along * along));
                var loss = (1 - Sqrt(0.2)) / LaneMath.Square(1 + along / 4000);
                squaredLosses += Select((along > 0) & (across < 80 + along / 100), loss * loss, 0);
            }
            sum += Shares[k] * Power(Scales[k] * (1 - LaneMath.Sqrt(squaredLosses)));
        }
        return sum;
    }

    private static Lanes Power(Lanes scale)
    {
        var sum = Above(14) - Above(25);
        var faster = Above(3.5);
        for (var m = 1; m <= Efficiencies.Length; m++)
        {
            var slower = faster;
            faster = Above(3.5 + 0.3 * m);
            sum += (slower - faster) * Efficiencies[m - 1];
        }
        return 1500 * sum;

        Lanes Above(double speed) => LaneMath.Exp(-LaneMath.Square(speed / scale));
    }
}
