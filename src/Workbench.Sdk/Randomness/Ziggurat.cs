using System.Runtime.CompilerServices;
using Workbench.Sdk.Vectors;

namespace Workbench.Sdk.Randomness;

/// <summary>
/// Standard normal draws by the ziggurat method of Marsaglia and Tsang (2000), with 256 layers of equal area.
/// </summary>
internal static class Ziggurat
{
    private const int Layers = 256;
    private const double TailStart = 3.6541528853610088;
    private const double LayerArea = 4.928673233974658e-3;

    /// <summary>
    /// Layer i reaches out to Edges[i], and lies wholly under the curve up to Edges[i + 1]. Layer 0 includes the tail.
    /// </summary>
    internal static readonly double[] Edges = BuildEdges();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Draw(RandomSource random)
    {
        var edges = Edges;
        var bits = random.NextBits();
        var layer = (int)(bits % Layers);
        var x = ((long)bits >> 11) * (1.0 / (1L << 52)) * edges[layer];
        return Math.Abs(x) < edges[layer + 1] ? x : DrawAtEdge(random, layer, x);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double DrawAtEdge(RandomSource random, int layer, double x)
    {
        var edges = Edges;
        if (layer > 0)
            return random.Uniform(Density(edges[layer]), Density(edges[layer + 1])) < Density(x) ? x : Draw(random);

        while (true)
        {
            var beyond = -ScalarMath.Log(1 - random.Uniform()) / TailStart;
            if (-2 * ScalarMath.Log(1 - random.Uniform()) > beyond * beyond)
                return Math.CopySign(TailStart + beyond, x);
        }
    }

    private static double Density(double x) => ScalarMath.Exp(-x * x / 2);

    private static double[] BuildEdges()
    {
        var edges = new double[Layers + 1];
        edges[0] = LayerArea / Density(TailStart);
        edges[1] = TailStart;
        for (var i = 2; i < Layers; i++)
            edges[i] = Math.Sqrt(-2 * ScalarMath.Log(LayerArea / edges[i - 1] + Density(edges[i - 1])));
        return edges;
    }
}
