using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Planning;

/// <summary>How a user's objective is asked again.</summary>
/// <param name="Problem">Its declarations. It is never evaluated in this process.</param>
/// <param name="Repeatability">The relative difference up to which two answers agree.</param>
/// <param name="Scoring">
/// How many fresh evaluations score a run if noise is found; 0 if its trials do that themselves.
/// </param>
internal sealed record Asking(Problem Problem, double Repeatability, int Scoring)
{
    /// <summary>Three points that depend on the box alone, so that any two folders can compare their answers.</summary>
    public IReadOnlyList<double[]> FarPoints => field ??= Draw(new RandomSource(0x666172));

    /// <summary>A point a thousandth of the way from another to the first far one.</summary>
    public double[] Near(double[] point)
    {
        double[] near = [.. point.Zip(FarPoints[0], (from, to) => from + (to - from) / 1000)];
        Problem.Space.Round(near);
        return near;
    }

    private List<double[]> Draw(RandomSource random)
    {
        var points = new Population(3, Problem.Bounds.Dimension);
        List<double[]> drawn = [];
        for (var i = 0; i < points.Count; i++)
        {
            Sampling.Uniform(points[i], Problem.Space.HasTypes ? Problem.SearchBox : Problem.Bounds, random);
            Problem.Space.Decode(points[i].Span);
            drawn.Add(points[i].Span.ToArray());
        }
        return drawn;
    }
}
