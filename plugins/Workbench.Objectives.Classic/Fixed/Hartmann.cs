namespace Workbench.Objectives.Classic.Fixed;

/// <summary>Four Gaussian wells, with the steepnesses a about the points p.</summary>
public abstract class Hartmann(double[][] a, double[][] p, double optimum, double[] point)
    : FixedFunction(new(point.Length, 0, 1), optimum, point)
{
    private static readonly double[] Depths = [1, 1.2, 3, 3.2];

    public sealed override Lanes EvaluateBatch(Span<Lanes> x)
    {
        Lanes sum = 0;
        for (var k = 0; k < Depths.Length; k++)
        {
            Lanes distance = 0;
            for (var i = 0; i < x.Length; i++)
                distance += a[k][i] * Square(x[i] - p[k][i]);
            sum -= Depths[k] * Exp(-distance);
        }
        return sum;
    }
}

[Objective(
    "classic/f19",
    Name = "Hartmann 3",
    Group = Fixed,
    Cites = Yao,
    Dimension = 3,
    Summary = "Four wells in the unit cube."
)]
public sealed class Hartmann3()
    : Hartmann(
        [
            [3, 10, 30],
            [0.1, 10, 35],
            [3, 10, 30],
            [0.1, 10, 35],
        ],
        [
            [0.3689, 0.117, 0.2673],
            [0.4699, 0.4387, 0.747],
            [0.1091, 0.8732, 0.5547],
            [0.03815, 0.5743, 0.8828],
        ],
        -3.86278214782076,
        [0.11461433859, 0.555648849972, 0.852546953521]
    );

[Objective(
    "classic/f20",
    Name = "Hartmann 6",
    Group = Fixed,
    Cites = Yao,
    Dimension = 6,
    Summary = "Four wells. As in the papers' file, one constant is 0.1415 where the textbook has 0.1451."
)]
public sealed class Hartmann6()
    : Hartmann(
        [
            [10, 3, 17, 3.5, 1.7, 8],
            [0.05, 10, 17, 0.1, 8, 14],
            [3, 3.5, 1.7, 10, 17, 8],
            [17, 8, 0.05, 10, 0.1, 14],
        ],
        [
            [0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886],
            [0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991],
            [0.2348, 0.1415, 0.3522, 0.2883, 0.3047, 0.665],
            [0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381],
        ],
        -3.32199517158424,
        [0.201707617885, 0.146780945653, 0.476744851232, 0.275342390962, 0.3116518753, 0.657275164221]
    );
