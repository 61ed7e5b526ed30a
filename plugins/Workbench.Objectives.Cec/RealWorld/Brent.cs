namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>
/// Brent's (1973) minimiser, with the rules of MATLAB's fminbnd. Where it stops shows in the sixth digit of f24.
/// </summary>
internal static class Brent
{
    private const int MostEvaluations = 500;
    private const double RootOfEpsilon = 1.0 / (1 << 26);

    private static readonly double Golden = (3 - Math.Sqrt(5)) / 2;

    /// <summary>The least value that it finds between a and b.</summary>
    public static double Minimum(Func<double, double> function, double a, double b)
    {
        var first = a + Golden * (b - a);
        var best = new Probe(first, function(first));
        var second = best;
        var third = best;
        var step = 0.0;
        var earlierStep = 0.0;
        for (var evaluations = 1; evaluations < MostEvaluations; evaluations++)
        {
            var z = best.At;
            var middle = (a + b) / 2;
            var tolerance = RootOfEpsilon * Math.Abs(z) + 1e-4 / 3;
            if (Math.Abs(z - middle) <= 2 * tolerance - (b - a) / 2)
                break;

            var (p, q) = Parabola(best, second, third);
            var fits = Math.Abs(p) < Math.Abs(q * earlierStep / 2) && p > q * (a - z) && p < q * (b - z);
            if (Math.Abs(earlierStep) > tolerance && fits)
            {
                earlierStep = step;
                step = p / q;
                if (z + step - a < 2 * tolerance || b - (z + step) < 2 * tolerance)
                    step = middle >= z ? tolerance : -tolerance;
            }
            else
            {
                earlierStep = z >= middle ? a - z : b - z;
                step = Golden * earlierStep;
            }

            var u = z + (step >= 0 ? 1 : -1) * Math.Max(Math.Abs(step), tolerance);
            var probe = new Probe(u, function(u));
            if (probe.Value <= best.Value)
            {
                a = u >= z ? z : a;
                b = u >= z ? b : z;
                third = second;
                second = best;
                best = probe;
                continue;
            }

            a = u < z ? u : a;
            b = u < z ? b : u;
            if (probe.Value <= second.Value || second.At == z)
            {
                third = second;
                second = probe;
            }
            else if (probe.Value <= third.Value || third.At == z || third.At == second.At)
            {
                third = probe;
            }
        }
        return best.Value;
    }

    // Its vertex lies p/q from the best point.
    private static (double P, double Q) Parabola(Probe z, Probe w, Probe v)
    {
        var r = (z.At - w.At) * (z.Value - v.Value);
        var q = (z.At - v.At) * (z.Value - w.Value);
        var p = (z.At - v.At) * q - (z.At - w.At) * r;
        return (q - r > 0 ? -p : p, Math.Abs(2 * (q - r)));
    }

    private readonly record struct Probe(double At, double Value);
}
