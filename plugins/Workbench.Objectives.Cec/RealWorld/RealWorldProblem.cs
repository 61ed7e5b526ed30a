using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>
/// A problem of CEC 2020's real-world suite, as the organisers' MATLAB code computes it: minimise f subject to g ≤ 0
/// and |h| ≤ 1e-4. Where that code rounds a variable, so does the problem, and it declares no integers. It declares an
/// optimum only where that is settled, since runs that beat a best known value would all tie.
/// </summary>
public abstract class RealWorldProblem : Objective
{
    private protected const string Paper = "Kumar, Wu, Ali, Mallipeddi, Suganthan and Das 2020";
    private protected const string Chemical = "chemical processes";
    private protected const string Synthesis = "process synthesis";
    private protected const string Mechanical = "mechanical design";
    private protected const string PowerSystems = "power systems";
    private protected const string Electronics = "power electronics";
    private protected const string Feed = "livestock feed";
    private protected const double Pi = Math.PI;

    // The value and the constraints share most of their work, and the host asks for both at each point.
    private readonly double[] constraints;
    private double[] point = [];

    private protected RealWorldProblem(int inequalities, int equalities)
    {
        Inequalities = inequalities;
        Equalities = equalities;
        constraints = new double[inequalities + equalities];
    }

    public sealed override int Inequalities { get; }
    public sealed override int Equalities { get; }

    public sealed override double Evaluate(ReadOnlySpan<double> x)
    {
        Array.Resize(ref point, x.Length);
        x.CopyTo(point);
        return Define(new(x), new(constraints.AsSpan(..Inequalities)), new(constraints.AsSpan(Inequalities..)));
    }

    public sealed override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        if (!x.SequenceEqual(point))
            Evaluate(x);
        constraints.CopyTo(values);
    }

    /// <summary>Sets each g and each h, and gives f.</summary>
    private protected abstract double Define(Variables<double> x, Constraints g, Constraints h);

    private protected static double Square(double x) => x * x;

    private protected static double Cube(double x) => x * x * x;

    private protected static double Fourth(double x) => Square(x * x);

    private protected static double Sqrt(double x) => Math.Sqrt(x);

    private protected static double Pow(double x, double exponent) => ScalarMath.Pow(x, exponent);

    private protected static double Exp(double x) => ScalarMath.Exp(x);

    private protected static double Ln(double x) => ScalarMath.Log(x);

    /// <summary>The organisers' guarded logarithm.</summary>
    private protected static double Lg(double x) => Ln(Math.Abs(x) + 1e-8);

    private protected static double Sin(double x) => ScalarMath.Sin(x);

    private protected static double Cos(double x) => ScalarMath.Cos(x);

    private protected static double Round(double x) => Math.Round(x, MidpointRounding.AwayFromZero);

    /// <summary>The item that a rounded variable picks, counted from 1.</summary>
    private protected static double Pick(ReadOnlySpan<double> list, double x) =>
        list[Math.Clamp((int)Round(x), 1, list.Length) - 1];
}
