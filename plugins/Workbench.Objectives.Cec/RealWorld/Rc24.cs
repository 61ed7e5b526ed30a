using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f24",
    Name = "Robot gripper",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 7,
    Summary = "The least spread of the gripping force over the stroke, as two local searches find it."
)]
public sealed class Rc24() : RealWorldProblem(inequalities: 7, equalities: 0)
{
    private const double Stroke = 99.9999;

    // Stands for what the organisers' code would find to be complex.
    private const double Open = 1e4;

    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("a", 10, 150),
        Range("b", 10, 150),
        Range("c", 100, 200),
        Range("e", 0, 50),
        Range("f", 10, 150),
        Range("l", 100, 300),
        Range("delta", 1, 3.14),
    ];

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var a = x[1];
        var b = x[2];
        var c = x[3];
        var e = x[4];
        var f = x[5];
        var l = x[6];
        var delta = x[7];
        var linkage = new Linkage(a, b, c, e, f, l, delta);
        var closesAtStart = linkage.Closes(0);
        var closesAtEnd = linkage.Closes(Stroke);
        var startGap = linkage.Gap(0);
        var endGap = linkage.Gap(Stroke);
        g[1] = closesAtEnd ? endGap - 50 : Open;
        g[2] = closesAtEnd ? -endGap : Open;
        g[3] = closesAtStart ? 100 - startGap : Open;
        g[4] = closesAtStart ? startGap - 150 : Open;
        g[5] = Square(l) + Square(e) - Square(a + b);
        g[6] = Square(b) - Square(a - e) - Square(l - Stroke);
        g[7] = Stroke - l;
        if (!closesAtStart || !closesAtEnd)
            return Open;

        var spread = -Brent.Minimum(z => -linkage.Force(z), 0, Stroke) - Brent.Minimum(linkage.Force, 0, Stroke);
        return double.IsNaN(spread) ? Open : spread;
    }

    private sealed record Linkage(double A, double B, double C, double E, double F, double L, double Delta)
    {
        public bool Closes(double z) => Math.Abs(Cosine(A, B, z)) <= 1 && Math.Abs(Cosine(B, A, z)) <= 1;

        public double Force(double z)
        {
            var alpha = ScalarMath.Acos(Cosine(A, B, z));
            return 50 * B * Sin(alpha + ScalarMath.Acos(Cosine(B, A, z))) / (C * Cos(alpha + Phi(z)));
        }

        public double Gap(double z) => 2 * (E + F + C * Sin(ScalarMath.Acos(Cosine(B, A, z)) - Phi(z) + Delta));

        private double Phi(double z) => ScalarMath.Atan(E / (L - z));

        // Of the angle between one link and the line through both pivots.
        private double Cosine(double link, double other, double z) =>
            (Square(link) + Square(L - z) + Square(E) - Square(other)) / (2 * link * Sqrt(Square(L - z) + Square(E)));
    }
}
