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
    private readonly long[] checkpoints;
    private readonly int ownRuns;
    private readonly int rivalRuns;

    public PaceRatios(Course[] own, Course[] rival, long budget)
    {
        ownRuns = own.Length;
        rivalRuns = rival.Length;
        ratios = GC.AllocateUninitializedArray<double>(ownRuns * rivalRuns * Steps);
        checkpoints = [.. Enumerable.Range(1, Steps).Select(k => (long)((Int128)budget * k / Steps))];

        var ownMoments = MomentsOf(own);
        var rivalMoments = MomentsOf(rival);
        FillLeads(own, ownMoments, rivalMoments, isOwn: true);
        FillLeads(rival, rivalMoments, ownMoments, isOwn: false);
    }

    /// <summary>A run's score at a checkpoint, and since when it has had it.</summary>
    private readonly record struct Moment(int Run, int Step, double Score, long Since);

    /// <summary>From resampling the runs of both.</summary>
    public Interval<double>? Interval() => Bootstrap.MedianOfPairs(ratios, ownRuns, rivalRuns);

    /// <summary>The median of their logarithms. It shuffles them, so it comes after <see cref="Interval"/>.</summary>
    public double TakeLogMedian()
    {
        var lower = ArrayStatistics.OrderStatisticInplace(ratios, ratios.Length / 2);
        var upper = ArrayStatistics.Minimum(ratios[(ratios.Length / 2)..]);
        return (Math.Log(lower) + Math.Log(upper)) / 2;
    }

    private Moment[] MomentsOf(Course[] runs)
    {
        var moments = new Moment[runs.Length * Steps];
        for (var i = 0; i < moments.Length; i++)
        {
            var (run, step) = Math.DivRem(i, Steps);
            var place = runs[run].PlaceAt(checkpoints[step]);
            moments[i] =
                place < 0
                    ? new(run, step, double.PositiveInfinity, Since: 1)
                    : new(run, step, runs[run].Scores[place], runs[run].Times[place]);
        }
        return moments;
    }

    /// <summary>The ratios where one side's runs are ahead of the other's, or level with them.</summary>
    private void FillLeads(Course[] runs, Moment[] moments, Moment[] others, bool isOwn)
    {
        // With the others' scores falling, one walk along a run finds where it passes each of them.
        var falling = others.ToArray();
        Array.Sort(Array.ConvertAll(others, other => -other.Score), falling);
        foreach (var (i, run) in runs.Index())
        {
            var place = 0;
            foreach (var other in falling)
            {
                var moment = moments[i * Steps + other.Step];
                if (moment.Score > other.Score)
                    continue;
                var isAhead = moment.Score < other.Score;
                while (isAhead && run.Scores[place] >= other.Score)
                    place++;
                var (later, sooner) = isAhead
                    ? (checkpoints[other.Step], run.Times[place])
                    : (other.Since, moment.Since);
                var pair = isOwn ? i * rivalRuns + other.Run : other.Run * rivalRuns + i;
                ratios[pair * Steps + other.Step] = isOwn ? (double)later / sooner : (double)sooner / later;
            }
        }
    }
}
