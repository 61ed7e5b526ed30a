using Workbench.Sdk;

namespace Workbench.Engine.Formulas;

/// <summary>All that a formula can call.</summary>
internal static class FormulaFunctions
{
    public static IReadOnlyList<string> Loops { get; } = ["sum", "prod", "mean", "min", "max"];

    public static IReadOnlyDictionary<string, Delegate> Plain { get; } =
        new Dictionary<string, Delegate>
        {
            ["abs"] = One(Math.Abs),
            ["sqrt"] = One(Math.Sqrt),
            ["cbrt"] = One(ScalarMath.Cbrt),
            ["exp"] = One(ScalarMath.Exp),
            ["log"] = One(ScalarMath.Log),
            ["ln"] = One(ScalarMath.Log),
            ["log2"] = One(ScalarMath.Log2),
            ["log10"] = One(ScalarMath.Log10),
            ["sin"] = One(ScalarMath.Sin),
            ["cos"] = One(ScalarMath.Cos),
            ["tan"] = One(ScalarMath.Tan),
            ["asin"] = One(ScalarMath.Asin),
            ["acos"] = One(ScalarMath.Acos),
            ["atan"] = One(ScalarMath.Atan),
            ["sinh"] = One(ScalarMath.Sinh),
            ["cosh"] = One(ScalarMath.Cosh),
            ["tanh"] = One(ScalarMath.Tanh),
            ["asinh"] = One(ScalarMath.Asinh),
            ["acosh"] = One(ScalarMath.Acosh),
            ["atanh"] = One(ScalarMath.Atanh),
            ["floor"] = One(Math.Floor),
            ["ceil"] = One(Math.Ceiling),
            ["round"] = One(Round),
            ["sign"] = One(Sign),
            ["pow"] = Two(ScalarMath.Pow),
            ["atan2"] = Two(ScalarMath.Atan2),
            ["hypot"] = Two(ScalarMath.Hypot),
            ["mod"] = Two(Mod),
        };

    public static IEnumerable<string> Names => Loops.Concat(Plain.Keys).Append("if");

    public static Term Negative(Term term) => new Term.Call(One(Negate), term);

    public static Term Power(Term power, Term exponent) =>
        exponent is Term.Number { Value: 2 }
            ? new Term.Call(One(Square), power)
            : new Term.Call(Two(ScalarMath.Pow), power, exponent);

    private static Func<double, double> One(Func<double, double> function) => function;

    private static Func<double, double, double> Two(Func<double, double, double> function) => function;

    private static double Negate(double x) => -x;

    private static double Square(double x) => x * x;

    private static double Round(double x) => Math.Round(x, MidpointRounding.AwayFromZero);

    // Math.Sign throws on NaN.
    private static double Sign(double x) =>
        x > 0 ? 1
        : x < 0 ? -1
        : x;

    // With the divisor's sign, as in mathematics, MATLAB and Python.
    private static double Mod(double x, double divisor) =>
        x % divisor is var rest && rest != 0 && rest < 0 != divisor < 0 ? rest + divisor : rest;
}
