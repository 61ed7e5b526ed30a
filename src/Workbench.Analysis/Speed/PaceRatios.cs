using System.Buffers;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Speed;

/// <summary>
/// For each run of an algorithm, each run of a rival and each checkpoint: how many times sooner the one that is ahead
/// passed the other's score. A ratio is above 1 where the algorithm is ahead.
/// </summary>
internal sealed class PaceRatios(Course[] own, Course[] rival, long budget)
{
    // Logarithmic steps would crown an algorithm that starts fast and gives up.
    private const int Steps = 20;

    private readonly long[] checkpoints =
    [
        .. Enumerable.Range(1, Steps).Select(k => (long)((Int128)budget * k / Steps)),
    ];

    private int Count => own.Length * rival.Length * Steps;

    /// <summary>From resampling the runs of both.</summary>
    public Interval<double>? Interval()
    {
        var ratios = new double[Count];
        Fill(ratios);
        return Bootstrap.MedianOfPairs(ratios, own.Length, rival.Length);
    }

    /// <summary>The median of their logarithms.</summary>
    public double LogMedian()
    {
        using var memory = MemoryPool<double>.Shared.Rent(Count);
        var ratios = memory.Memory.Span[..Count];
        Fill(ratios);
        var (lower, upper) = MiddlePair.Of(ratios);
        return (Math.Log(lower) + Math.Log(upper)) / 2;
    }

    private void Fill(Span<double> ratios)
    {
        using var mine = new Moments(own, checkpoints);
        using var theirs = new Moments(rival, checkpoints);
        mine.MarkWhenPassedBy(rival);
        theirs.MarkWhenPassedBy(own);
        for (var i = 0; i < own.Length; i++)
        {
            var passingTheirs = theirs.PassedBy(i);
            for (var j = 0; j < rival.Length; j++)
            {
                var passingMine = mine.PassedBy(j);
                var pair = ratios.Slice((i * rival.Length + j) * Steps, Steps);
                for (var step = 0; step < Steps; step++)
                {
                    var a = mine.All[i * Steps + step];
                    var b = theirs.All[j * Steps + step];
                    pair[step] =
                        a.Score < b.Score ? (double)checkpoints[step] / passingTheirs[b.Rank]
                        : a.Score > b.Score ? passingMine[a.Rank] / checkpoints[step]
                        : (double)b.Since / a.Since;
                }
            }
        }
    }

    /// <summary>
    /// A run's score at a checkpoint, since when it has had it, and its place among its side's from the worst.
    /// </summary>
    private readonly record struct Moment(double Score, long Since, int Rank);

    /// <summary>Those of one side, and when each run of the other side first did better than each.</summary>
    private sealed class Moments : IDisposable
    {
        private readonly double[] negated;
        private double[] passed = [];

        public Moments(Course[] runs, long[] checkpoints)
        {
            All = new Moment[runs.Length * Steps];
            for (var i = 0; i < All.Length; i++)
            {
                var run = runs[i / Steps];
                var place = run.PlaceAt(checkpoints[i % Steps]);
                All[i] = place < 0 ? new(double.PositiveInfinity, 1, 0) : new(run.Scores[place], run.Times[place], 0);
            }

            negated = Array.ConvertAll(All, moment => -moment.Score);
            var order = Enumerable.Range(0, All.Length).ToArray();
            Array.Sort(negated, order);
            for (var rank = 0; rank < order.Length; rank++)
                All[order[rank]] = All[order[rank]] with { Rank = rank };
        }

        /// <summary>Run by run.</summary>
        public Moment[] All { get; }

        /// <summary>By rank. What stands for a score that the run never passed has no meaning.</summary>
        public Span<double> PassedBy(int run) => passed.AsSpan(run * All.Length, All.Length);

        // With the scores falling, one walk along a run finds where it passes each of them.
        public void MarkWhenPassedBy(Course[] others)
        {
            passed = ArrayPool<double>.Shared.Rent(others.Length * All.Length);
            foreach (var (i, run) in others.Index())
            {
                var times = PassedBy(i);
                var rank = 0;
                for (var place = 0; place < run.Scores.Length; place++)
                {
                    var level = -run.Scores[place];
                    double time = run.Times[place];
                    while (rank < negated.Length && negated[rank] < level)
                        times[rank++] = time;
                }
            }
        }

        public void Dispose() => ArrayPool<double>.Shared.Return(passed);
    }
}
