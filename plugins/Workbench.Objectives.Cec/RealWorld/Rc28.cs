using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f28",
    Name = "Rolling-element bearing",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 10,
    Summary = "The load capacity of a ball bearing, which the official code minimises."
)]
public sealed class Rc28() : RealWorldProblem(inequalities: 9, equalities: 0)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("pitch", 125, 150),
        Range("ball", 10.5, 31.5),
        Range("balls", 4.51, 50.49),
        Range("inner", 0.515, 0.6),
        Range("outer", 0.515, 0.6),
        Range("kmin", 0.4, 0.5),
        Range("kmax", 0.6, 0.7),
        Range("epsilon", 0.3, 0.4),
        Range("e", 0.02, 0.1),
        Range("zeta", 0.6, 0.85),
    ];
    public override double? Optimum => 16958.202286942123;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var pitch = x[1];
        var ball = x[2];
        var balls = x[3];
        var inner = x[4];
        var outer = x[5];
        var kmin = x[6];
        var kmax = x[7];
        var epsilon = x[8];
        var e = x[9];
        var zeta = x[10];
        var count = Round(balls);
        var gamma = ball / pitch;
        var t = 70 - 2 * ball;
        var a = 35 - 0.75 * t;
        var b = 80 - t / 4 - ball;
        var c = 45 + t / 4;
        var angle = 2 * Pi - 2 * ScalarMath.Acos((Square(a) + Square(b) - Square(c)) / (2 * a * b));
        g[1] = count - 1 - angle / (2 * ScalarMath.Asin(gamma));
        g[2] = 70 * kmin - 2 * ball;
        g[3] = 2 * ball - 70 * kmax;
        g[4] = 30 * zeta - ball;
        g[5] = 125 - pitch;
        g[6] = pitch - 250 * (0.5 + e);
        g[7] = epsilon * ball - (160 - pitch - ball) / 2;
        g[8] = 0.515 - inner;
        g[9] = 0.515 - outer;

        var u =
            1.04
            * Pow((1 - gamma) / (1 + gamma), 1.72)
            * Pow(inner * (2 * outer - 1) / (outer * (2 * inner - 1)), 0.41);
        var shape = Pow(gamma, 0.3) * Pow(1 - gamma, 1.39) / Pow(1 + gamma, 1.0 / 3);
        var factor = 37.91 * Pow(1 + Pow(u, 10.0 / 3), -0.3) * shape * Pow(2 * inner / (2 * inner - 1), 0.41);
        return factor * Pow(count, 2.0 / 3) * (ball > 25.4 ? 3.647 * Pow(ball, 1.4) : Pow(ball, 1.8));
    }
}
