namespace Workbench.Objectives.Cec;

/// <summary>The formulas that only the CEC suites use, or use in a form of their own.</summary>
internal static class Kernels
{
    public static Kernel Elliptic(int n)
    {
        var weights = SuiteFormulas.Ramp(1e6, n);
        return z => SuiteFormulas.Ellipsoid(z, weights);
    }

    public static Kernel Katsuura(int n)
    {
        var exponent = SuiteFormulas.KatsuuraExponent(n);
        return z => SuiteFormulas.Katsuura(z, exponent);
    }

    public static Kernel Griewank(int n)
    {
        var frequencies = Formulas.GriewankFrequencies(n);
        return z => Formulas.Griewank(z, frequencies);
    }

    public static Kernel SchafferF7(int n)
    {
        var scratch = new LaneBuffer(n);
        return z => SuiteFormulas.SchafferF7(z, scratch);
    }

    public static Kernel Schwefel(int n)
    {
        // The official centre misses the summit by 1.3e-7, which costs 2e-15 a variable. The official code loses that
        // in rounding.
        const double Miss = 420.9687462275036 - SchwefelTerm.Summit;
        var schwefel = new SchwefelTerm(n);
        Lanes[] centre = [Miss];
        schwefel.Folded(centre);
        var atCentre = centre[0][0];
        return z =>
        {
            var terms = new Termwise(z);
            var values = terms.Values;
            foreach (ref var value in values)
                value += Miss;
            schwefel.Folded(values);
            Lanes sum = 0;
            for (var k = 0; k < values.Length; k++)
                sum = terms.Add(sum, k, values[k] - atCentre);
            return Max(sum, 0);
        };
    }

    /// <summary>Σ |z_i|^i, by repeated squaring.</summary>
    public static Lanes Powers(ReadOnlySpan<Lanes> z)
    {
        Lanes sum = 0;
        for (var i = 0; i < z.Length; i++)
        {
            Lanes power = 1;
            var square = Abs(z[i]);
            for (var exponent = i + 1; exponent > 0; exponent >>= 1)
            {
                if (exponent % 2 == 1)
                    power *= square;
                square *= square;
            }
            sum += power;
        }
        return sum;
    }

    /// <summary>√Σ |z_i|^(2 + 4i/(n - 1)), in which the official code divides as whole numbers do.</summary>
    public static Lanes Powers2013(ReadOnlySpan<Lanes> z)
    {
        Lanes sum = 0;
        for (var i = 0; i < z.Length; i++)
        {
            var power = Square(z[i]);
            for (var more = 4 * i / (z.Length - 1); more > 0; more--)
                power *= Abs(z[i]);
            sum += power;
        }
        return Sqrt(sum);
    }

    /// <summary>
    /// Ackley's function for coordinates so huge that every double is a whole number. Exact cosines would all be 1
    /// there; the official code's are scattered, because it rounds the angle 2πz. So this form rounds it too.
    /// </summary>
    public static Lanes Ackley2013(Span<Lanes> z)
    {
        var funnel = -20 * ExpM1(-0.2 * Sqrt(Formulas.Sphere(z) / z.Length));
        var ripples = new Termwise(z);
        foreach (ref var value in ripples.Values)
            value = Square(Sin(Math.PI * value));
        ripples.Finish();
        return funnel - Math.E * ExpM1(-2.0 / z.Length * Formulas.Sum(z));
    }

    /// <summary>|q - n|^¼ + (q/2 + s)/n + ½, where q = Σ (z - 1)² and s = Σ (z - 1), multiplied out.</summary>
    public static Lanes HappyCat(ReadOnlySpan<Lanes> z)
    {
        var squares = Formulas.Sphere(z);
        var sum = Formulas.Sum(z);
        return Sqrt(Sqrt(Abs(squares - 2 * sum))) + 0.5 / z.Length * squares;
    }

    /// <summary>|q² - s²|^½ + (q/2 + s)/n + ½, likewise.</summary>
    public static Lanes HgBat(ReadOnlySpan<Lanes> z)
    {
        var squares = Formulas.Sphere(z);
        var sum = Formulas.Sum(z);
        return Sqrt(Abs((squares - sum) * (squares - 3 * sum + 2 * z.Length))) + 0.5 / z.Length * squares;
    }

    /// <summary>
    /// Σ [a²/4000 + 1 - cos a], where a is Rosenbrock's term for each pair of neighbours round a ring.
    /// </summary>
    public static Lanes GriewankRosenbrock(Span<Lanes> z)
    {
        var last = z[^1];
        for (var i = z.Length - 1; i >= 0; i--)
            z[i] = Formulas.RosenbrockTerm(i > 0 ? z[i - 1] : last, z[i]);
        var terms = new Termwise(z);
        foreach (ref var a in terms.Values)
            a = MultiplyAdd(a * a, 1.0 / 8000, SinPiSquared(a * (1 / Math.Tau)));
        terms.Finish();
        return 2 * Formulas.Sum(z);
    }

    /// <summary>
    /// Σ [½ + (sin² √q - ½) / (1 + q/1000)²], where q = z_i² + z_j² for each pair of neighbours round a ring.
    /// </summary>
    public static Lanes SchafferF6(Span<Lanes> z)
    {
        var last = z[^1];
        for (var i = z.Length - 1; i >= 0; i--)
        {
            var previous = i > 0 ? z[i - 1] : last;
            z[i] = MultiplyAdd(previous, previous, Square(z[i]));
        }
        var terms = new Termwise(z);
        foreach (ref var q in terms.Values)
            q = 0.5 + (SinPiSquared(Sqrt(q) * (1 / Math.PI)) - 0.5) / Square(MultiplyAdd(0.001, q, 1));
        terms.Finish();
        return Formulas.Sum(z);
    }
}
