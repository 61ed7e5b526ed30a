using MathNet.Numerics.Statistics;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Speed;

/// <summary>
/// For each run of an algorithm, each run of a rival and each checkpoint: how many times sooner the one that is ahead
/// passed the other's score. A ratio is above 1 where the algorithm is ahead.
/// </summary>
internal sealed class PaceRatios
{
    // Logarithmic steps would crown an algorithm that starts fast and gives up.
    private const int Steps = 20;

    private readonly double[] ratios;
    private readonly int ownRuns;
    private readonly int rivalRuns;

    public PaceRatios(Course[] own, Course[] rival, long budget)
    {
        ownRuns = own.Length;
        rivalRuns = rival.Length;
        ratios = GC.AllocateUninitializedArray<double>(ownRuns * rivalRuns * Steps);
        long[] checkpoints = [.. Enumerable.Range(1, Steps).Select(k => (long)((Int128)budget * k / Steps))];
        var rivalPlaces = Array.ConvertAll(rival, run => Array.ConvertAll(checkpoints, run.PlaceAt));
        var next = 0;
        foreach (var a in own)
        {
            var places = Array.ConvertAll(checkpoints, a.PlaceAt);
            for (var b = 0; b < rival.Length; b++)
            {
                for (var k = 0; k < Steps; k++)
                    ratios[next++] = Ratio(a, places[k], rival[b], rivalPlaces[b][k], checkpoints[k]);
            }
        }
    }

    /// <summary>From resampling the runs of both.</summary>
    public Interval<double>? Interval() => Bootstrap.MedianOfPairs(ratios, ownRuns, rivalRuns);

    /// <summary>The median of their logarithms. It shuffles them, so it comes after <see cref="Interval"/>.</summary>
    public double TakeLogMedian()
    {
        var lower = ArrayStatistics.OrderStatisticInplace(ratios, ratios.Length / 2);
        var upper = new ArraySegment<double>(ratios, ratios.Length / 2, ratios.Length / 2).Min();
        return (Math.Log(lower) + Math.Log(upper)) / 2;
    }

    private static double Ratio(Course a, int ofA, Course b, int ofB, double now)
    {
        var scoreOfA = ofA < 0 ? double.PositiveInfinity : a.Scores[ofA];
        var scoreOfB = ofB < 0 ? double.PositiveInfinity : b.Scores[ofB];
        if (scoreOfA < scoreOfB)
            return now / a.FirstBelow(scoreOfB);
        if (scoreOfA > scoreOfB)
            return b.FirstBelow(scoreOfA) / now;
        return ofA < 0 ? 1 : (double)b.Times[ofB] / a.Times[ofA];
    }
}
