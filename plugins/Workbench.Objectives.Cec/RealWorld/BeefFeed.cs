using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>
/// f51 to f54: the cheapest mix of 59 feeds with a given dry matter, and seven quantities within limits.
/// </summary>
public abstract class BeefFeed(ObjectiveContext context, double dry, double[] low, double[] high)
    : RealWorldProblem(inequalities: 14, equalities: 1)
{
    private const int Feeds = 59;

    // Row 1 has the prices, and the others the contents.
    private readonly Table table = RealWorldData.Read(context, "RM_feed", rows: 7, Feeds);

    public sealed override Bounds Bounds { get; } = new(Feeds, 0, 10);

    private protected sealed override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var total = Amount(x, 1, Feeds);
        ReadOnlySpan<double> quantities =
        [
            table.Dot(5, x),
            table.Dot(4, x),
            table.Dot(6, x),
            table.Dot(7, x),
            Amount(x, 1, 17) / total,
            table.Dot(3, x) / total,
            Amount(x, 34, Feeds),
        ];
        for (var k = 0; k < quantities.Length; k++)
        {
            g[2 * k + 1] = low[k] - quantities[k];
            g[2 * k + 2] = quantities[k] - high[k];
        }
        h[1] = table.Dot(2, x) - dry;
        return table.Dot(1, x);
    }

    private static double Amount(Variables<double> x, int first, int last)
    {
        var sum = 0.0;
        for (var i = first; i <= last; i++)
            sum += x[i];
        return sum;
    }
}

[Objective(
    "cec2020rw/f51",
    Name = "Beef cattle feed 1",
    Group = Feed,
    Cites = Paper,
    Dimension = 59,
    DataVariable = RealWorldData.Variable,
    Summary = "The cheapest feed for beef cattle. It has no feasible point."
)]
public sealed class Rc51(ObjectiveContext context)
    : BeefFeed(
        context,
        dry: 6.9,
        low: [1.09, 4.87, 0.043, 0.023, 0.295, 0.3, 9.2],
        high: [2.17, 5.2, 0.086, 0.046, 0.36, 0.4712, 11.5]
    );

[Objective(
    "cec2020rw/f52",
    Name = "Beef cattle feed 2",
    Group = Feed,
    Cites = Paper,
    Dimension = 59,
    DataVariable = RealWorldData.Variable,
    Summary = "The cheapest feed for beef cattle."
)]
public sealed class Rc52(ObjectiveContext context)
    : BeefFeed(
        context,
        dry: 9.8,
        low: [1.28, 7.3, 0.005, 0.031, 0.2, 0.3, 9.8],
        high: [2.56, 7.81, 0.094, 0.062, 0.24, 0.4, 16.4]
    )
{
    public override double? Optimum => 3348.982149279066;
}

[Objective(
    "cec2020rw/f53",
    Name = "Beef cattle feed 3",
    Group = Feed,
    Cites = Paper,
    Dimension = 59,
    DataVariable = RealWorldData.Variable,
    Summary = "The cheapest feed for beef cattle."
)]
public sealed class Rc53(ObjectiveContext context)
    : BeefFeed(
        context,
        dry: 8.7,
        low: [1.17, 6.94, 0.038, 0.034, 0.085, 0.25, 11.6],
        high: [2.34, 7.43, 0.076, 0.068, 0.111, 0.4, 14.5]
    )
{
    public override double? Optimum => 4997.606925902113;
}

[Objective(
    "cec2020rw/f54",
    Name = "Beef cattle feed 4",
    Group = Feed,
    Cites = Paper,
    Dimension = 59,
    DataVariable = RealWorldData.Variable,
    Summary = "The cheapest feed for beef cattle."
)]
public sealed class Rc54(ObjectiveContext context)
    : BeefFeed(
        context,
        dry: 5.6,
        low: [0.56, 3.23, 0.018, 0.0116, 0.25, 0.3, 7.47],
        high: [1.12, 3.46, 0.036, 0.04, 0.9, 0.4384, 9.34]
    )
{
    public override double? Optimum => 4240.543893286609;
}
