using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>Seven thicknesses, two materials, and the barrier's height and position.</summary>
[Objective(
    "engineering/car-side-impact",
    Name = "Car side impact",
    Cites = "Gu et al. 2001; Youn & Choi 2004",
    Group = "design",
    Dimension = 11,
    Summary = "The lightest side of a car that protects its driver in a crash."
)]
public sealed class CarSideImpact : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("t1", 0.5, 1.5),
        Range("t2", 0.5, 1.5),
        Range("t3", 0.5, 1.5),
        Range("t4", 0.5, 1.5),
        Range("t5", 0.5, 1.5),
        Range("t6", 0.5, 1.5),
        Range("t7", 0.5, 1.5),
        OneOf("m1", 0.192, 0.345),
        OneOf("m2", 0.192, 0.345),
        Range("height", -30, 30),
        Range("position", -30, 30),
    ];
    public override double? Optimum => 22.842969199134608;
    public override IReadOnlyList<double> OptimumPoint =>
        [0.5, 1.1163655835118493, 0.5, 1.3021971962869259, 0.5, 1.5, 0.5, 0.345, 0.192, -19.561530681748984, 0];
    public override int Inequalities => 10;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var t1 = x[0];
        var t2 = x[1];
        var t3 = x[2];
        var t4 = x[3];
        var t5 = x[4];
        var t7 = x[6];
        return 1.98 + 4.9 * t1 + 6.67 * t2 + 6.98 * t3 + 4.01 * t4 + 1.78 * t5 + 2.73 * t7;
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var t1 = x[0];
        var t2 = x[1];
        var t3 = x[2];
        var t4 = x[3];
        var t5 = x[4];
        var t6 = x[5];
        var t7 = x[6];
        var m1 = x[7];
        var m2 = x[8];
        var height = x[9];
        var position = x[10];
        values[0] = 1.16 - t2 * (0.3717 * t4 + 0.00931 * height) - 0.484 * t3 * m2 + 0.01343 * t6 * height - 1;
        values[1] =
            0.261
            - t1 * (0.0159 * t2 + 0.188 * m1)
            - 0.019 * t2 * t7
            + t5 * (0.0144 * t3 + 0.0008757 * height)
            + 0.08045 * t6 * m2
            + position * (0.00139 * m1 + 0.00001575 * height)
            - 0.32;
        values[2] =
            0.214
            - t1 * (0.131 * m1 + 0.0704 * m2)
            + t2 * (0.03099 * t6 - 0.018 * t7 - 0.02 * t2)
            + t3 * (0.0208 * m1 + 0.121 * m2)
            + t5 * (0.00817 - 0.00364 * t6)
            + height * (0.0007715 * t5 - 0.0005354 * t6 + 0.00184 * m2)
            + 0.00121 * m1 * position
            - 0.32;
        values[3] = 0.74 + t2 * (0.227 * t2 - 0.61) + t3 * (0.001232 * height - 0.163 * m1) - 0.166 * t7 * m2 - 0.32;
        values[4] =
            28.98
            + 3.818 * t3
            - 4.2 * t1 * t2
            + 6.63 * t6 * m2
            - 7.7 * t7 * m1
            + height * (0.0207 * t5 + 0.32 * m2)
            - 32;
        values[5] =
            33.86
            + 2.95 * t3
            - 5.057 * t1 * t2
            + m1 * (22 * m2 - 11 * t2 - 9.98 * t7)
            + height * (0.1792 - 0.0215 * t5)
            - 32;
        values[6] = 46.36 - 9.9 * t2 - 12.9 * t1 * m1 + 0.1107 * t3 * height - 32;
        values[7] =
            4.72 - 0.5 * t4 - 0.19 * t2 * t3 + height * (0.009325 * t6 - 0.0122 * t4) + 0.000191 * Square(position) - 4;
        values[8] = 10.58 - t2 * (0.674 * t1 + 1.95 * m1) + height * (0.02054 * t3 - 0.0198 * t4 + 0.028 * t6) - 9.9;
        values[9] =
            16.45
            - 0.489 * t3 * t7
            - 0.843 * t5 * t6
            + m2 * (0.0432 * height - 0.0556 * position)
            - 0.000786 * Square(position)
            - 15.7;
    }
}
