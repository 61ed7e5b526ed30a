using Workbench.Core.Text;
using Workbench.Engine.Planning;

namespace Workbench.Cluster.Shards;

/// <summary>
/// Splits a plan into shards. The split depends on the plan and the count alone, so tasks agree on it without talking.
/// </summary>
internal static class Sharding
{
    /// <summary>
    /// The number of each trial's shard. The costliest trial goes first, each to the shard with the least work so far,
    /// so no two shards differ by more than the cost of one trial.
    /// </summary>
    public static int[] Assign(IReadOnlyList<PlannedTrial> trials, int count)
    {
        var shards = new int[trials.Count];
        var loads = new PriorityQueue<int, (double Cost, int Number)>(
            Enumerable.Range(1, count).Select(number => (number, (0.0, number)))
        );

        // The expected cost is blind to slow algorithms and objectives, so the runs of each pair are dealt out
        // together. Two labels for one set-up have the same keys, and share their shards. The shuffles spread what one
        // killed shard left undone over all the shards of another count.
        var alike = Cells(trials)
            .GroupBy(cell => trials[cell.Start].Key)
            .Select(cells => cells.ToList())
            .OrderByDescending(cells => trials[cells[0].Start].Cost)
            .ThenBy(cells => Shuffle(cells[0].Start, -count));
        foreach (var cells in alike)
        {
            var (start, length) = cells[0];
            foreach (var run in Enumerable.Range(0, length).OrderBy(run => Shuffle(start + run, count)))
            {
                loads.TryDequeue(out var number, out var load);
                loads.Enqueue(number, (load.Cost + trials[start].Cost, number));
                foreach (var cell in cells)
                    shards[cell.Start + run] = number;
            }
        }
        return shards;
    }

    public static List<PlannedTrial> ShareOf(IReadOnlyList<PlannedTrial> trials, int[] assigned, Shard shard) =>
        [.. trials.Where((_, index) => assigned[index] == shard.Number)];

    /// <summary>Numbers in order, as Slurm takes them and people read them: "1-3,7".</summary>
    public static string Ranges(IEnumerable<int> numbers, string separator = ",") =>
        string.Join(
            separator,
            numbers
                .Order()
                .Index()
                .GroupBy(item => item.Item - item.Index, item => Numbers.Format(item.Item))
                .Select(range => range.Count() == 1 ? range.First() : $"{range.First()}-{range.Last()}")
        );

    /// <summary>The stretches of the plan that hold the runs of one algorithm on one problem instance.</summary>
    private static IEnumerable<(int Start, int Length)> Cells(IReadOnlyList<PlannedTrial> trials)
    {
        for (int start = 0, end = 1; start < trials.Count; end++)
        {
            if (
                end < trials.Count
                && trials[end].Algorithm == trials[start].Algorithm
                && trials[end].Problem == trials[start].Problem
            )
                continue;
            yield return (start, end - start);
            start = end;
        }
    }

    // SplitMix64's finaliser: HashCode differs from process to process.
    private static ulong Shuffle(int index, int salt)
    {
        var z = ((ulong)(uint)salt << 32 | (uint)index) * 0x9E3779B97F4A7C15;
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
        z = (z ^ z >> 27) * 0x94D049BB133111EB;
        return z ^ z >> 31;
    }
}
