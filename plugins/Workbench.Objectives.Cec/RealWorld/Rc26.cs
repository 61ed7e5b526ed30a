using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f26",
    Name = "Four-stage gearbox",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 22,
    Summary = "The lightest gearbox of four stages. All variables are rounded."
)]
public sealed class Rc26() : RealWorldProblem(inequalities: 86, equalities: 0)
{
    private const double Load = 55.9 * 1.5 * 1.6;

    private static readonly double SinPhi = Sin(Pi / 9);
    private static readonly double CosPhi = Cos(Pi / 9);
    private static readonly double[] Widths = [3.175, 5.715, 8.255, 12.7];
    private static readonly double[] Places = [12.7, 25.4, 38.1, 50.8, 63.5, 76.2, 88.9, 101.6, 114.3];

    // Each width allows the teeth per length between two of these.
    private static readonly double[] Pitches = [1.812, 0.945, 0.646, 0.504, 0];

    public override Bounds Bounds { get; } = Box((8, 6.51, 76.49), (4, 0.51, 4.49), (10, 0.51, 9.49));
    public override double? Optimum => 35.359231973305675;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var volume = 0.0;
        var ratio = 1.0;
        for (var i = 1; i <= 4; i++)
        {
            var p = Round(x[2 * i - 1]);
            var q = Round(x[2 * i]);
            var n = p + q;
            var b = Pick(Widths, x[8 + i]);
            var gearX = Pick(Places, x[13 + i]);
            var gearY = Pick(Places, x[18 + i]);

            // The organisers' code measures from the first pinion, and puts the later pinions at their own gears.
            var c = Sqrt(Square(gearX - Pick(Places, x[13])) + Square(gearY - Pick(Places, x[18])));
            var pinionX = i == 1 ? Pick(Places, x[13]) : gearX;
            var pinionY = i == 1 ? Pick(Places, x[18]) : gearY;
            var stress = (366000 * ratio / (5000 * Pi) + 2 * c * p / n) * Square(n) / (4 * b * Square(c) * p);
            g[i] = stress - 2090 * 0.2 / (0.0167 * Load);
            g[4 + i] = stress * n / (p * q) - Square(3290.0 / 464) * SinPhi * CosPhi / (0.0334 * Load);
            g[8 + i] = 1.4 * Pi * CosPhi - Arc(p) - Arc(q) + n * SinPhi / 2;
            g[12 + i] = 25.4 - 2 * c * p / n;
            g[16 + i] = 25.4 - 2 * c * q / n;
            KeepInHousing(g, 20 + i, pinionX, pinionY, radius: (p + 2) * c / n);
            KeepInHousing(g, 36 + i, gearX, gearY, radius: (q + 2) * c / n);
            for (var k = 1; k <= 4; k++)
            {
                // In g[79] and g[80] it counts the teeth of the pinion before.
                var teeth = k == 3 && i >= 3 ? Round(x[2 * i - 3]) + q : n;
                g[48 + 4 * k + i] = Indicator(k, b) * (Pitches[k] * c - n);
                g[64 + 4 * k + i] = Indicator(k, b) * (teeth - Pitches[k - 1] * c);
            }
            volume += b * Square(c) * (Square(p) + Square(q)) / Square(n);
            ratio *= q / p;
        }
        g[85] = 245 - 5000 / ratio;
        g[86] = 5000 / ratio - 255;

        for (var j = 1; j <= Inequalities; j++)
            g[j] = double.IsInfinity(g[j]) ? 1e6 : g[j];
        return Pi / 1000 * volume;
    }

    private static double Arc(double teeth) => teeth * Sqrt(Square(SinPhi) / 4 + 1 / teeth + 1 / Square(teeth));

    private static void KeepInHousing(Constraints g, int first, double x, double y, double radius)
    {
        g[first] = x + radius - 127;
        g[first + 4] = radius - x;
        g[first + 8] = y + radius - 127;
        g[first + 12] = radius - y;
    }

    /// <summary>Positive for the kth width, and 0 for the others.</summary>
    private static double Indicator(int k, double width)
    {
        var product = k % 2 == 0 ? 1.0 : -1.0;
        for (var m = 1; m <= 4; m++)
            product *= m == k ? 1 : width - Widths[m - 1];
        return product;
    }
}
