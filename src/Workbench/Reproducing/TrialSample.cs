using Workbench.Engine.Planning;

namespace Workbench.Reproducing;

/// <summary>Chooses a few trials that are spread over an experiment.</summary>
internal static class TrialSample
{
    /// <summary>
    /// Takes the algorithms in turn, and of each one trial on every problem before a second on any. The sample keeps
    /// the order of <paramref name="trials"/>.
    /// </summary>
    public static List<PlannedTrial> Of(List<PlannedTrial> trials, int count)
    {
        // Keys are hashes, so their order is as good as random, and the same every time.
        var shuffled = trials.OrderBy(trial => trial.Key, StringComparer.Ordinal);
        List<List<PlannedTrial>> byAlgorithm = [];
        foreach (var own in shuffled.GroupBy(trial => trial.Algorithm))
        {
            var byProblem = own.GroupBy(trial => (trial.Problem.Label, trial.Problem.Spec.Dimension));
            byAlgorithm.Add(InTurn(byProblem));
        }
        var chosen = InTurn(byAlgorithm).Take(count).ToHashSet();
        return trials.FindAll(chosen.Contains);
    }

    /// <summary>The first of each group, then the second of each, and so on.</summary>
    private static List<PlannedTrial> InTurn(IEnumerable<IEnumerable<PlannedTrial>> groups)
    {
        var queues = groups.Select(group => new Queue<PlannedTrial>(group)).ToList();
        List<PlannedTrial> taken = [];
        while (queues.Count > 0)
        {
            foreach (var queue in queues)
                taken.Add(queue.Dequeue());
            queues.RemoveAll(queue => queue.Count == 0);
        }
        return taken;
    }
}
