namespace Workbench.Objectives.Classic.Fixed;

[Objective(
    "classic/f15",
    Name = "Kowalik",
    Group = Fixed,
    Cites = Yao,
    Dimension = 4,
    Summary = "A rational fit to 11 measurements. It has poles inside the box."
)]
public sealed class Kowalik()
    : FixedFunction(
        new(4, -5, 5),
        0.000307485987805606,
        [0.192833452983, 0.190836238783, 0.123117296278, 0.135765989982]
    )
{
    private static readonly double[] A =
    [
        0.1957,
        0.1947,
        0.1735,
        0.16,
        0.0844,
        0.0627,
        0.0456,
        0.0342,
        0.0323,
        0.0235,
        0.0246,
    ];
    private static readonly double[] InverseB = [0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16];

    public override Lanes EvaluateBatch(Span<Lanes> x)
    {
        Lanes sum = 0;
        for (var k = 0; k < A.Length; k++)
        {
            var b = 1 / InverseB[k];
            sum += Square(A[k] - x[0] * b * (b + x[1]) / (b * b + b * x[2] + x[3]));
        }
        return sum;
    }
}
