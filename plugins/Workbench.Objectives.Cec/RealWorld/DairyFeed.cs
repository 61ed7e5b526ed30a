using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>f55 to f57: the cheapest mix of 64 feeds that meets six needs exactly.</summary>
public abstract class DairyFeed(ObjectiveContext context, double[] needs)
    : RealWorldProblem(inequalities: 0, equalities: 6)
{
    private const int Feeds = 64;

    // Row 1 has the prices, and the others the contents.
    private readonly Table table = RealWorldData.Read(context, "RM_dairy", rows: 14, Feeds);

    public sealed override Bounds Bounds { get; } = new(Feeds, 0, 10);

    private protected sealed override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var sum = 0.0;
        for (var row = 2; row <= 11; row++)
            sum += table.Dot(row, x);
        ReadOnlySpan<double> contents =
        [
            table.Dot(12, x),
            table.Dot(2, x),
            table.Dot(3, x),
            table.Dot(13, x),
            table.Dot(14, x),
            sum,
        ];
        for (var k = 0; k < contents.Length; k++)
            h[k + 1] = contents[k] - needs[k];
        return table.Dot(1, x);
    }
}

[Objective(
    "cec2020rw/f55",
    Name = "Dairy cattle feed 1",
    Group = Feed,
    Cites = Paper,
    Dimension = 64,
    DataVariable = RealWorldData.Variable,
    Summary = "The cheapest feed for dairy cattle."
)]
public sealed class Rc55(ObjectiveContext context)
    : DairyFeed(context, needs: [25.67, 0.0218, 0.062, 0.034, 0.021, 0.999])
{
    public override double? Optimum => 6696.414512914243;
}

[Objective(
    "cec2020rw/f56",
    Name = "Dairy cattle feed 2",
    Group = Feed,
    Cites = Paper,
    Dimension = 64,
    DataVariable = RealWorldData.Variable,
    Summary = "The cheapest feed for dairy cattle."
)]
public sealed class Rc56(ObjectiveContext context)
    : DairyFeed(context, needs: [65.24, 0.066, 0.159, 0.103, 0.052, 2.644])
{
    public override double? Optimum => 14746.50155695411;
}

[Objective(
    "cec2020rw/f57",
    Name = "Dairy cattle feed 3",
    Group = Feed,
    Cites = Paper,
    Dimension = 64,
    DataVariable = RealWorldData.Variable,
    Summary = "The cheapest feed for dairy cattle."
)]
public sealed class Rc57(ObjectiveContext context)
    : DairyFeed(context, needs: [30.05, 0.0259, 0.077, 0.096, 0.025, 1.214])
{
    public override double? Optimum => 3213.2917020132813;
}
