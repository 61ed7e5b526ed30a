using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// The plain CMA-ES that LSHADE-SPACMA and EA4eig embed. It learns from points that it need not have drawn, in a number
/// that shrinks, and nothing limits σ or C: those algorithms act on a breakdown in their own ways. Lengths are those of
/// the competitions' box, in which every range is 200 wide. The learning rates are those of the first population size.
/// </summary>
internal sealed class PureCma(Bounds bounds, int firstSize, double sigma)
    : CmaDistribution(new CmaConstants(bounds.Dimension, FirstWeights(firstSize), active: false), sigma)
{
    public const double Range = 200;

    private readonly int n = bounds.Dimension;
    private readonly Point units = Units(bounds);
    private readonly Point meanStep = new Population(1, bounds.Dimension)[0];
    private readonly Population steps = new(firstSize / 2, bounds.Dimension);
    private readonly int[] ranks = [.. Enumerable.Range(0, firstSize / 2)];
    private readonly double[] logRanks = [.. Enumerable.Range(1, firstSize / 2).Select(rank => Log(rank))];
    private readonly double[] rawWeights = new double[firstSize / 2];
    private int size;
    private long evaluated;
    private long decomposedAt;

    /// <summary>In the problem's own coordinates.</summary>
    public Point Mean { get; } = new Population(1, bounds.Dimension)[0];

    /// <summary>The better half of a population have weights in proportion to ln(middle) - ln(rank).</summary>
    public void SetWeights(int populationSize, double middle)
    {
        size = populationSize;
        steps.Resize(size / 2);
        var logMiddle = Log(middle);
        for (var t = 0; t < steps.Count; t++)
            rawWeights[t] = logMiddle - logRanks[t];
        Constants.Reweigh(rawWeights.AsSpan(0, steps.Count));
    }

    /// <summary>x = m + σy. A coordinate may be infinite; if one is NaN, the answer is false.</summary>
    public bool TrySample(Point x, RandomSource random)
    {
        Sample(x, random);
        for (var b = 0; b < x.Blocks.Length; b++)
            x.Blocks[b] = Mean.Blocks[b] + Sigma * (units.Blocks[b] * x.Blocks[b]);
        return !double.IsNaN(Arithmetic.Dot(x, x));
    }

    /// <summary>Moves the mean to the better half of the points, and adapts σ and C to that move.</summary>
    public void Adapt(Population points, ReadOnlySpan<int> ranking, long evaluations)
    {
        evaluated = evaluations;
        for (var t = 0; t < steps.Count; t++)
            MeasureStep(steps[t].Blocks, points[ranking[t]].Blocks);
        Recombine(Mean, points, ranking);
        Recombine(meanStep, steps, ranks);
        Adapt(meanStep, steps, ranks.AsSpan(0, steps.Count), squaredLengths: []);
    }

    protected override int HSigma(double pathLength)
    {
        var bias = 1 - LaneMath.Pow(1 - Constants.CSigma, 2.0 * evaluated / size)[0];
        return pathLength * pathLength / (n * bias) < 2 + 4.0 / (n + 1) ? 1 : 0;
    }

    protected override void UpdateSigma(double pathLength) =>
        Sigma *= LaneMath.Exp(Constants.CSigma / Constants.DSigma * (pathLength / Constants.Chi - 1))[0];

    protected override bool IsDecompositionDue() =>
        evaluated - decomposedAt > size / (10 * n * (Constants.C1 + Constants.CMu));

    protected override void Decompose()
    {
        decomposedAt = evaluated;
        Covariance.MirrorUpper();
        base.Decompose();
    }

    protected override double LeastEigenvalue(double greatest) => 0;

    /// <summary>y = (x - m)/σ. A fixed variable makes no step.</summary>
    private void MeasureStep(Span<Lanes> y, Span<Lanes> x)
    {
        for (var b = 0; b < y.Length; b++)
            y[b] = LaneMath.Select(units.Blocks[b] > 0, (x[b] - Mean.Blocks[b]) / (units.Blocks[b] * Sigma), 0);
    }

    private static double[] FirstWeights(int size) =>
        [.. Enumerable.Range(1, size).Select(rank => Log((size + 1) / 2.0) - Log(rank))];

    private static Point Units(Bounds bounds)
    {
        var units = new Population(1, bounds.Dimension)[0];
        for (var j = 0; j < units.Length; j++)
            units[j] = bounds.Width[j] / Range;
        return units;
    }

    private static double Log(double x) => LaneMath.Log(x)[0];
}
