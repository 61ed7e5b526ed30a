using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>The sides of five square sections. Papers that report 1.3066 have 27 for 37.</summary>
[Objective(
    "engineering/cantilever-beam",
    Name = "Cantilever beam",
    Cites = "Svanberg 1987; Chickermane & Gea 1996",
    Group = "design",
    Dimension = 5,
    Summary = "The lightest beam of five hollow sections within a limit on its deflection."
)]
public sealed class CantileverBeam : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("s1", 0.01, 100),
        Range("s2", 0.01, 100),
        Range("s3", 0.01, 100),
        Range("s4", 0.01, 100),
        Range("s5", 0.01, 100),
    ];
    public override double? Optimum => 1.3399563605990796;
    public override IReadOnlyList<double> OptimumPoint =>
        [6.01601592251799, 5.30917382635449, 4.494329562647225, 3.5014749679466073, 2.1526653455189395];
    public override int Inequalities => 1;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var s1 = x[0];
        var s2 = x[1];
        var s3 = x[2];
        var s4 = x[3];
        var s5 = x[4];
        return 0.0624 * (s1 + s2 + s3 + s4 + s5);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var s1 = x[0];
        var s2 = x[1];
        var s3 = x[2];
        var s4 = x[3];
        var s5 = x[4];
        values[0] = 61 / Cube(s1) + 37 / Cube(s2) + 19 / Cube(s3) + 7 / Cube(s4) + 1 / Cube(s5) - 1;
    }
}
