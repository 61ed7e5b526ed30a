using Workbench.Sdk;

namespace Workbench.Engine.Specs;

internal enum Probe
{
    ShiftedSphere,
    CentredSphere,
    Slope,
    HalfNaN,
    HalfInfinite,
    FixedVariable,
    Constant,
    Noise,

    /// <summary>The shifted sphere, so slow that calls from several threads are sure to overlap.</summary>
    Slow,

    /// <summary>The shifted sphere, under an <see cref="Sdk.Populations.Inspection"/>.</summary>
    Populations,

    /// <summary>The shifted sphere, under a <see cref="MemberInspector"/>.</summary>
    Members,

    /// <summary>As <see cref="Members"/>, with a wide flat bottom on which a search soon stagnates.</summary>
    Plateau,

    /// <summary>As <see cref="Members"/>, raised so that progress ends once a search has converged.</summary>
    Raised,
}

/// <summary>
/// The functions on which <c>check</c> tries an algorithm. They are the host's own, so a check needs no other plugin.
/// </summary>
internal sealed class ProbeObjective(Probe probe, int dimension) : Objective
{
    // No round number, which an algorithm might use as a fitness of its own making.
    private const double Floor = 3 * Math.PI;

    // Irrational steps spread the optimum over the box, so that it lies on no axis or diagonal.
    private readonly double[] centre =
    [
        .. Enumerable
            .Range(1, dimension)
            .Select(j =>
                probe == Probe.CentredSphere ? 0 : (j % 2 == 0 ? 1 : -1) * (1.5 + 2.5 * (j * 0.6180339887 % 1))
            ),
    ];

    public override Bounds Bounds { get; } =
        probe switch
        {
            Probe.Slope => new(
                [.. Enumerable.Range(0, dimension).Select(j => 10.0 + j)],
                [.. Enumerable.Range(0, dimension).Select(j => 11.0 + 3 * j)]
            ),
            Probe.FixedVariable => new(
                [1, .. Enumerable.Repeat(-5.0, dimension - 1)],
                [1, .. Enumerable.Repeat(5.0, dimension - 1)]
            ),
            _ => new(dimension, -5, 5),
        };

    public override bool IsNoisy => probe == Probe.Noise;

    public override double AddNoise(double value, RandomSource random) => random.Uniform();

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        if (probe == Probe.Slow)
            Thread.Sleep(1);
        var sum = 0.0;
        for (var j = 0; j < x.Length; j++)
            sum += probe == Probe.Slope ? (j % 2 == 0 ? x[j] : -x[j]) : (x[j] - centre[j]) * (x[j] - centre[j]);
        return probe switch
        {
            Probe.HalfNaN when x[0] < 0 => double.NaN,
            Probe.HalfInfinite when x[0] < 0 => double.PositiveInfinity,
            Probe.Constant or Probe.Noise => 1,
            Probe.Plateau => Math.Max(Floor, sum),
            Probe.Raised => Floor + sum,
            _ => sum,
        };
    }
}
