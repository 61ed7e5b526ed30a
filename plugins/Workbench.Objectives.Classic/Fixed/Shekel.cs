namespace Workbench.Objectives.Classic.Fixed;

/// <summary>The first few of ten narrow wells, about the points a.</summary>
public abstract class Shekel(int wells, double optimum, double[] point) : FixedFunction(new(4, 0, 10), optimum, point)
{
    // csharpier-ignore
    private static readonly double[][] A =
    [
        [4, 4, 4, 4], [1, 1, 1, 1], [8, 8, 8, 8], [6, 6, 6, 6], [3, 7, 3, 7],
        [2, 9, 2, 9], [5, 5, 3, 3], [8, 1, 8, 1], [6, 2, 6, 2], [7, 3.6, 7, 3.6],
    ];
    private static readonly double[] C = [0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3, 0.7, 0.5, 0.5];

    public sealed override Lanes EvaluateBatch(Span<Lanes> x)
    {
        Lanes sum = 0;
        for (var k = 0; k < wells; k++)
        {
            Lanes distance = 0;
            for (var i = 0; i < x.Length; i++)
                distance += Square(x[i] - A[k][i]);
            sum -= 1 / (C[k] + distance);
        }
        return sum;
    }
}

[Objective("classic/f21", Name = "Shekel 5", Group = Fixed, Cites = Yao, Dimension = 4, Summary = "Five narrow wells.")]
public sealed class Shekel5()
    : Shekel(wells: 5, -10.1531996790582, [4.00003715282, 4.00013327659, 4.00003715282, 4.00013327659]);

[Objective(
    "classic/f22",
    Name = "Shekel 7",
    Group = Fixed,
    Cites = Yao,
    Dimension = 4,
    Summary = "Seven narrow wells."
)]
public sealed class Shekel7()
    : Shekel(wells: 7, -10.4029405668187, [4.00057291619, 4.00068936619, 3.99948970886, 3.99960615886]);

[Objective("classic/f23", Name = "Shekel 10", Group = Fixed, Cites = Yao, Dimension = 4, Summary = "Ten narrow wells.")]
public sealed class Shekel10()
    : Shekel(wells: 10, -10.5364098166920, [4.00074653159, 4.00059293414, 3.99966339804, 3.99950980059]);
