using System.Runtime.CompilerServices;

namespace Workbench.Objectives.Cec;

/// <summary>A mean of λg + b over up to eight parts, in which each weighs more the closer x is to its bottom.</summary>
internal sealed class Blend
{
    private readonly Landscape[] parts;
    private readonly (double Sigma, double Lambda, double Offset)[] constants;

    // Lane k is part k, so that one point finds all its weights at once.
    private readonly LaneBuffer bottoms;
    private readonly Lanes decays;
    private readonly LaneBuffer offset;

    public Blend(Landscape[] parts, (double Sigma, double Lambda, double Offset)[] constants)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(parts.Length, Lanes.Count);
        this.parts = parts;
        this.constants = constants;
        var dimension = parts[0].Bottom.Length;
        offset = new LaneBuffer(dimension);
        bottoms = new LaneBuffer(dimension);
        for (var j = 0; j < dimension; j++)
            bottoms.Span[j] = OfEachPart(k => parts[k].Bottom[j]);
        decays = OfEachPart(k => -0.5 / (dimension * constants[k].Sigma * constants[k].Sigma));
    }

    public Lanes Evaluate(Span<Lanes> x)
    {
        var mean = new WeightedMean();
        for (var k = 0; k < parts.Length; k++)
        {
            var weight = Weight(SubtractAndSquare(x, parts[k].Bottom, offset.Span), decays[k]);
            var value = parts[k].OfOffset is { } kernel ? kernel(offset.Span) : parts[k].Evaluate(x);
            mean.Add(weight, MultiplyAdd(constants[k].Lambda, value, constants[k].Offset));
        }
        return mean.Of(parts.Length);
    }

    public Lanes EvaluatePoint(ReadOnlySpan<double> x)
    {
        Lanes distances = 0;
        var centres = bottoms.Span;
        for (var j = 0; j < centres.Length; j++)
            distances += Square(x[j] - centres[j]);
        var weights = Weight(distances, decays);

        var mean = new WeightedMean();
        for (var k = 0; k < parts.Length; k++)
            mean.Add(weights[k], MultiplyAdd(constants[k].Lambda, parts[k].EvaluatePoint(x), constants[k].Offset));
        return mean.Of(parts.Length);
    }

    /// <summary>Writes d = x - centre, and returns Σ d².</summary>
    private static Lanes SubtractAndSquare(ReadOnlySpan<Lanes> x, double[] centre, Span<Lanes> d)
    {
        x = x[..centre.Length];
        d = d[..centre.Length];
        Lanes q = 0;
        for (var j = 0; j < centre.Length; j++)
        {
            var difference = x[j] - centre[j];
            d[j] = difference;
            q += Square(difference);
        }
        return q;
    }

    private static Lanes Weight(Lanes q, Lanes decay) => Select(Equal(q, 0), 1e99, Exp(decay * q) / Sqrt(q));

    // Spare lanes repeat the last part.
    private Lanes OfEachPart(Func<int, double> value) =>
        Lanes.Load([.. Enumerable.Range(0, Lanes.Count).Select(k => value(Math.Min(k, parts.Length - 1)))]);

    private struct WeightedMean
    {
        private Lanes weights;
        private Lanes weighted;
        private Lanes unweighted;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Lanes weight, Lanes value)
        {
            weights += weight;
            weighted = MultiplyAdd(weight, value, weighted);
            unweighted += value;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Lanes Of(int count) => Select(Equal(weights, 0), 1.0 / count * unweighted, weighted / weights);
    }
}
