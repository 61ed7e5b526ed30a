using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Traces;

/// <summary>How long one algorithm takes to reach each of <see cref="Checkpoints.Targets"/> on one problem.</summary>
internal sealed class Runtimes
{
    // The simulated continuations that a sample's runs share, if all of them gave up.
    private const int Continuations = 1000;

    private readonly long[] checkpoints;
    private readonly double[] ecdf;

    /// <param name="runs">At least one.</param>
    /// <param name="checkpoints">
    /// Where the ECDF is exact. The last is the problem's budget, and no run is longer.
    /// </param>
    public Runtimes(IReadOnlyList<RunTrace> runs, long[] checkpoints)
    {
        this.checkpoints = checkpoints;
        ecdf = new double[checkpoints.Length];
        Runs = runs.Count;
        var hits = runs.Select(run => run.Runtimes()).ToList();
        var targets = Enumerable.Range(0, Checkpoints.Targets.Count);
        Successes = [.. targets.Select(target => hits.Count(own => target < own.Count))];
        Expected = [.. targets.Select(ExpectedFor)];

        foreach (var runtime in hits.SelectMany(own => own))
            Count(Math.Min(runtime, Budget), weight: 1);
        SimulateRestarts(runs, hits);

        var pairs = (double)Runs * Checkpoints.Targets.Count;
        for (var i = 1; i < ecdf.Length; i++)
            ecdf[i] += ecdf[i - 1];
        ecdf = Array.ConvertAll(ecdf, count => Math.Min(1, count / pairs));

        double ExpectedFor(int target)
        {
            var spent = runs.Select((run, i) => (double)(target < hits[i].Count ? hits[i][target] : run.Spent)).Sum();
            return Successes[target] == 0 ? double.PositiveInfinity : spent / Successes[target];
        }
    }

    public int Runs { get; }

    /// <summary>For each target, the runs that reached it.</summary>
    public int[] Successes { get; }

    /// <summary>
    /// For each target, COCO's expected running time: all runs' evaluations until they reach it or end, over the
    /// successes.
    /// </summary>
    public double[] Expected { get; }

    /// <summary>Whether simulated restarts reached a target that a run had given up on.</summary>
    public bool HasRestarts { get; private set; }

    private long Budget => checkpoints[^1];

    /// <summary>
    /// The ECDF: the share of the pairs of a run and a target that have been reached. It is interpolated between the
    /// checkpoints, and level beyond the budget.
    /// </summary>
    public double ShareReached(double evaluations)
    {
        var next = CheckpointFrom((long)Math.Ceiling(Math.Min(evaluations, Budget)));
        if (evaluations >= checkpoints[next] || next == 0)
            return evaluations < 1 ? 0 : ecdf[next];
        var share = (evaluations - checkpoints[next - 1]) / (checkpoints[next] - checkpoints[next - 1]);
        return ecdf[next - 1] + share * (ecdf[next] - ecdf[next - 1]);
    }

    // As in COCO, a run that gave up is followed by runs drawn from the sample, until the budget is spent.
    private void SimulateRestarts(IReadOnlyList<RunTrace> runs, List<List<long>> hits)
    {
        var reachable = hits.Max(own => own.Count);
        var repeats = (Continuations + Runs - 1) / Runs;
        var random = new SplitMix();
        foreach (var (first, run) in runs.Index().Where(entry => entry.Item.GaveUp))
        {
            for (var repeat = 0; repeat < repeats; repeat++)
            {
                var reached = hits[first].Count;
                var spent = Math.Max(1, run.Spent);
                while (reached < reachable && spent < Budget)
                {
                    var drawn = random.Index(Runs);
                    for (; reached < hits[drawn].Count && spent + hits[drawn][reached] <= Budget; reached++)
                    {
                        Count(spent + hits[drawn][reached], 1.0 / repeats);
                        HasRestarts = true;
                    }
                    spent += Math.Max(1, runs[drawn].Spent);
                }
            }
        }
    }

    private void Count(long runtime, double weight) => ecdf[CheckpointFrom(runtime)] += weight;

    private int CheckpointFrom(long evaluations)
    {
        var found = Array.BinarySearch(checkpoints, evaluations);
        return found < 0 ? ~found : found;
    }
}
