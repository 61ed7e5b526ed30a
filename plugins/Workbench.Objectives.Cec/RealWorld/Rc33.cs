using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f33",
    Name = "Topology",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 30,
    Summary = "The compliance of a plate of 30 elements. Nothing limits its volume, so the optimum is the upper corner."
)]
public sealed class Rc33() : RealWorldProblem(inequalities: 30, equalities: 0)
{
    // Three columns of ten elements. Of their nodes' 88 displacements, the first are held at 0.
    private const int Elements = 30;
    private const int Held = 22;
    private const int Free = 66;
    private const double Nu = 0.3;

    private static readonly int[] Corners = [0, 1, 22, 23, 24, 25, 2, 3];
    private static readonly double[] Terms =
    [
        12 - 4 * Nu,
        3 + 3 * Nu,
        -6 - 2 * Nu,
        9 * Nu - 3,
        2 * Nu - 6,
        -3 - 3 * Nu,
        4 * Nu,
        3 - 9 * Nu,
    ];

    // An element's stiffness, as the number of the term in each place.
    private static readonly double[][] Element =
    [
        .. "12345678 21876543 38167452 47618325 56781234 65432187 74523816 83254761"
            .Split(' ')
            .Select(row => row.Select(term => 2.06e8 * Terms[term - '1'] / (24 * (1 - Nu * Nu))).ToArray()),
    ];

    private static readonly double[][] Filter =
    [
        .. Enumerable
            .Range(0, Elements)
            .Select(e =>
                Enumerable
                    .Range(0, Elements)
                    .Select(m => Math.Max(0, 1.5 - Sqrt(Square(e / 10 - m / 10) + Square(e % 10 - m % 10))))
                    .ToArray()
            ),
    ];

    private readonly Cholesky stiffness = new(Free, band: 25);

    public override Bounds Bounds { get; } = Box((30, 0.001, 1));
    public override double? Optimum => 2.6393464970360396;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        stiffness.Clear();
        for (var e = 0; e < Elements; e++)
            AddElement(e, Cube(x[e + 1]));
        Span<double> moves = stackalloc double[Held + Free];
        moves.Clear();
        moves[^1] = -10000;
        stiffness.Factorise();
        stiffness.Forward(moves[Held..]);
        stiffness.Backward(moves[Held..]);

        Span<double> energies = stackalloc double[Elements];
        var compliance = 0.0;
        for (var e = 0; e < Elements; e++)
        {
            energies[e] = Cube(x[e + 1]) * Energy(e, moves);
            compliance += energies[e];
        }
        for (var e = 0; e < Elements; e++)
            g[e + 1] = -3 * Smoothed(e, energies) / x[e + 1];
        return compliance;
    }

    private static int At(int element, int corner) => 22 * (element / 10) + 2 * (element % 10) + Corners[corner];

    private void AddElement(int e, double density)
    {
        for (var a = 0; a < 8; a++)
        {
            for (var b = 0; b < 8; b++)
            {
                if (At(e, a) >= Held && At(e, b) >= Held)
                    stiffness[At(e, a) - Held, At(e, b) - Held] += density * Element[a][b];
            }
        }
    }

    private static double Energy(int e, ReadOnlySpan<double> moves)
    {
        var sum = 0.0;
        for (var a = 0; a < 8; a++)
        {
            for (var b = 0; b < 8; b++)
                sum += moves[At(e, a)] * Element[a][b] * moves[At(e, b)];
        }
        return sum;
    }

    private static double Smoothed(int e, ReadOnlySpan<double> energies)
    {
        var sum = 0.0;
        var weights = 0.0;
        for (var m = 0; m < Elements; m++)
        {
            sum += Filter[e][m] * energies[m];
            weights += Filter[e][m];
        }
        return sum / weights;
    }
}
