using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>
/// x = (weld thickness h, weld length l, bar height t, bar thickness b), in inches. This is the form with seven
/// constraints and l²/12 in the polar moment; the literature has other forms, with other optima.
/// </summary>
[Objective(
    "engineering/welded-beam",
    Name = "Welded beam",
    Cites = "Coello 2000",
    Group = "design",
    Dimension = 4,
    Summary = "The cheapest welded cantilever within limits on shear, bending, deflection and buckling."
)]
public sealed class WeldedBeam : Objective
{
    // The load in pounds, the overhang in inches, and Young's and the shear modulus in psi.
    private const double P = 6000;
    private const double L = 14;
    private const double E = 30e6;
    private const double G = 12e6;

    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("h", 0.1, 2), Range("l", 0.1, 10), Range("t", 0.1, 10), Range("b", 0.1, 2)];
    public override double? Optimum => 1.7248523085973648;
    public override IReadOnlyList<double> OptimumPoint =>
        [0.2057296397860795, 3.4704886656280016, 9.036623910357633, 0.2057296397860795];
    public override int Inequalities => 7;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var h = x[0];
        var l = x[1];
        var t = x[2];
        var b = x[3];
        return 1.10471 * Square(h) * l + 0.04811 * t * b * (L + l);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var h = x[0];
        var l = x[1];
        var t = x[2];
        var b = x[3];
        var throatArea = Math.Sqrt(2) * h * l;
        var radius = Math.Sqrt(Square(l) / 4 + Square((h + t) / 2));
        var polarMoment = 2 * throatArea * (Square(l) / 12 + Square((h + t) / 2));
        var direct = P / throatArea;
        var torsional = P * (L + l / 2) * radius / polarMoment;

        var shear = Math.Sqrt(Square(direct) + direct * torsional * l / radius + Square(torsional));
        var bending = 6 * P * L / (b * Square(t));
        var deflection = 4 * P * Cube(L) / (E * Cube(t) * b);
        var bucklingLoad = 4.013 * E * (t * Cube(b) / 6) / Square(L) * (1 - t / (2 * L) * Math.Sqrt(E / (4 * G)));

        values[0] = shear - 13_600;
        values[1] = bending - 30_000;
        values[2] = h - b;
        values[3] = 0.10471 * Square(h) + 0.04811 * t * b * (L + l) - 5;
        values[4] = 0.125 - h;
        values[5] = deflection - 0.25;
        values[6] = P - bucklingLoad;
    }
}
