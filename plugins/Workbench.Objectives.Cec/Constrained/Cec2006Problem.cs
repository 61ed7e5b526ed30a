using System.Runtime.CompilerServices;

namespace Workbench.Objectives.Cec.Constrained;

/// <summary>
/// A problem of the CEC 2006 suite: minimise f subject to g ≤ 0 and |h| ≤ 1e-4. The best known values use up that
/// tolerance. Each problem has a second id, such as cec2006/g01, which is marked so that wildcards leave it out.
/// </summary>
public abstract class Cec2006Problem : LaneObjective
{
    private protected const string Report = "Liang et al. 2006";

    private protected Cec2006Problem(int inequalities, int equalities)
    {
        Inequalities = inequalities;
        Equalities = equalities;
    }

    public sealed override int Inequalities { get; }
    public sealed override int Equalities { get; }

    public sealed override Lanes EvaluateBatch(Span<Lanes> x) => F(new(x));

    public sealed override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values) =>
        Constrain(new(x), new(values[..Inequalities]), new(values[Inequalities..]));

    private protected abstract Lanes F(Variables<Lanes> x);

    private protected abstract void Constrain(Variables<double> x, Constraints g, Constraints h);

    // The constraints take one point at a time. They too keep off the C library, whose last bits vary between systems.
    private protected static double Sine(double x) => Sin(x)[0];

    private protected static double Ln(double x) => Log(x)[0];

    private protected static double Power(double x, double exponent) => Pow(x, exponent)[0];

    private protected static double Square(double x) => x * x;

    private protected static double Cube(double x) => x * x * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected static Lanes Square(Lanes x) => x * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected static Lanes Cube(Lanes x) => x * x * x;
}
