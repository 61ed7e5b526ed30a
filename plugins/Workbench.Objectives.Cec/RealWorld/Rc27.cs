using Workbench.Objectives.Cec.Constrained;
using Workbench.Sdk.Parts;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f27",
    Name = "Ten-bar truss",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 10,
    Summary = "The lightest truss whose three lowest frequencies stay above their limits."
)]
public sealed class Rc27() : RealWorldProblem(inequalities: 3, equalities: 0)
{
    private const double Density = 2770;
    private const double Modulus = 6.98e10;
    private const double NodeMass = 454;

    // The last two nodes are fixed, and the others move along two axes.
    private const int Freedoms = 8;

    // csharpier-ignore
    private static readonly double[][] Nodes =
        [[18.288, 9.144], [18.288, 0], [9.144, 9.144], [9.144, 0], [0, 9.144], [0, 0]];

    private static readonly (int From, int To)[] Bars =
    [
        (3, 5),
        (1, 3),
        (4, 6),
        (2, 4),
        (3, 4),
        (1, 2),
        (4, 5),
        (3, 6),
        (2, 3),
        (1, 4),
    ];

    private readonly Matrix stiffness = new(Freedoms);
    private readonly Matrix reduced = new(Freedoms);
    private readonly Cholesky mass = new(Freedoms, band: Freedoms);
    private readonly SymmetricEigen eigen = new(Freedoms);

    public override Bounds Bounds { get; } = Box((10, 6.45e-5, 0.005));
    public override double? Optimum => 524.4507606815135;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        stiffness.Clear();
        mass.Clear();
        var weight = 0.0;
        for (var e = 1; e <= 10; e++)
            weight += AddBar(Bars[e - 1], area: x[e]);
        for (var r = 0; r < Freedoms; r++)
            mass[r, r] += NodeMass;

        Span<double> squares = stackalloc double[Freedoms];
        FindSquaredFrequencies(squares);
        ReadOnlySpan<double> least = [7, 15, 20];
        for (var k = 1; k <= 3; k++)
            g[k] = 2 * Pi * least[k - 1] / Sqrt(squares[k - 1]) - 1;
        return weight;
    }

    /// <returns>Its weight.</returns>
    private double AddBar((int From, int To) bar, double area)
    {
        var from = Nodes[bar.From - 1];
        var to = Nodes[bar.To - 1];
        ReadOnlySpan<double> along = [to[0] - from[0], to[1] - from[1]];
        ReadOnlySpan<int> freedoms = [2 * bar.From - 2, 2 * bar.From - 1, 2 * bar.To - 2, 2 * bar.To - 1];
        var length = Sqrt(Square(along[0]) + Square(along[1]));
        var weight = Density * area * length;
        foreach (var r in freedoms)
        {
            foreach (var c in freedoms)
            {
                if (r >= Freedoms || c >= Freedoms)
                    continue;
                var sign = r / 2 == c / 2 ? 1 : -1;
                stiffness[r][c] += sign * Modulus * area * along[r % 2] * along[c % 2] / Cube(length);
                mass[r, c] +=
                    r == c ? weight / 3
                    : r % 2 == c % 2 ? weight / 6
                    : 0;
            }
        }
        return weight;
    }

    // With M = L·Lᵀ, det(K − λM) = 0 has the roots of L⁻¹·K·L⁻ᵀ.
    private void FindSquaredFrequencies(Span<double> rising)
    {
        mass.Factorise();
        for (var r = 0; r < Freedoms; r++)
            mass.Forward(stiffness[r].Span);
        for (var r = 0; r < Freedoms; r++)
        {
            for (var c = 0; c < Freedoms; c++)
                reduced[r][c] = stiffness[c][r];
            mass.Forward(reduced[r].Span);
        }
        reduced.Symmetrise();
        eigen.Decompose(reduced);
        eigen.Values.CopyTo(rising);
        rising.Sort();
    }
}
