using System.Globalization;

namespace Workbench.Objectives.Cec;

/// <summary>
/// A function of a CEC suite, as the official code computes it: published results came from that, not the report.
/// </summary>
public abstract class CecFunction : LaneObjective
{
    internal const double Limit = 100;

    private readonly double bias;

    private protected CecFunction(SuiteData data, Row row)
    {
        if (data.Dimension < 2)
            throw new SetupException($"needs at least 2 variables; {data.Suite.Dimensions}");
        data.CheckSuite();
        bias = row.Optimum;
        Landscape = row.Recipe(data, 0);
        Bounds = new(data.Dimension, -Limit, Limit);
    }

    public sealed override Bounds Bounds { get; }
    public sealed override double? Optimum => bias;
    public sealed override IReadOnlyList<double> OptimumPoint => Array.AsReadOnly(Landscape.Bottom);

    private protected Landscape Landscape { get; init; }

    public sealed override Lanes EvaluateBatch(Span<Lanes> x) => Landscape.Evaluate(x) + bias;

    public sealed override double Evaluate(ReadOnlySpan<double> x) => Landscape.EvaluatePoint(x)[0] + bias;

    public sealed override bool OptimumHoldsIn(Bounds box) => GlobalOptimum.IsIn(box, this);

    private protected static int NumberOf(ObjectiveContext context) =>
        int.Parse(context.Id.Split("/f")[1], CultureInfo.InvariantCulture);
}
