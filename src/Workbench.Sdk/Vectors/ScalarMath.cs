using Workbench.Sdk.Vectors;

namespace Workbench.Sdk;

/// <summary>
/// The functions of <see cref="Math"/> whose last bit depends on the system, in a form that gives the same bits on
/// every system. Their special cases are those of <see cref="Math"/>.
/// </summary>
/// <remarks>
/// Each is within 1 ulp, so a result that a double can hold is exact. Only for an angle beyond 2^30 are the sine and
/// cosine within 2 ulp, and the tangent within 3.
/// </remarks>
public static class ScalarMath
{
    /// <summary>eˣ.</summary>
    public static double Exp(double x) => Exponentials.Exp(x);

    /// <summary>The natural logarithm.</summary>
    public static double Log(double x) => Logarithms.Log(x);

    /// <summary>The logarithm to base 2.</summary>
    public static double Log2(double x) => Logarithms.Log2(x);

    /// <summary>The logarithm to base 10.</summary>
    public static double Log10(double x) => Logarithms.Log10(x);

    /// <summary>x to the power y.</summary>
    public static double Pow(double x, double y) => Exponentials.Pow(x, y);

    /// <summary>The cube root.</summary>
    public static double Cbrt(double x) => Exponentials.Cbrt(x);

    /// <summary>√(x² + y²), without overflow on the way.</summary>
    public static double Hypot(double x, double y) => Trigonometry.Hypot(x, y);

    /// <summary>The sine.</summary>
    public static double Sin(double x) => Trigonometry.Sin(x);

    /// <summary>The cosine.</summary>
    public static double Cos(double x) => Trigonometry.Cos(x);

    /// <summary>The tangent.</summary>
    public static double Tan(double x) => Trigonometry.Tan(x);

    /// <summary>The inverse sine.</summary>
    public static double Asin(double x) => Trigonometry.Asin(x);

    /// <summary>The inverse cosine.</summary>
    public static double Acos(double x) => Trigonometry.Acos(x);

    /// <summary>The inverse tangent.</summary>
    public static double Atan(double x) => Trigonometry.Atan2(x, 1);

    /// <summary>The angle of the point (x, y), from -π to π.</summary>
    public static double Atan2(double y, double x) => Trigonometry.Atan2(y, x);

    /// <summary>The hyperbolic sine.</summary>
    public static double Sinh(double x) => Exponentials.Sinh(x);

    /// <summary>The hyperbolic cosine.</summary>
    public static double Cosh(double x) => Exponentials.Cosh(x);

    /// <summary>The hyperbolic tangent.</summary>
    public static double Tanh(double x) => Exponentials.Tanh(x);

    /// <summary>The inverse hyperbolic sine.</summary>
    public static double Asinh(double x) => Logarithms.Asinh(x);

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static double Acosh(double x) => Logarithms.Acosh(x);

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static double Atanh(double x) => Logarithms.Atanh(x);
}
