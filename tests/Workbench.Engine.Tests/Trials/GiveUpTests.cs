using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;

namespace Workbench.Engine.Tests;

public sealed class GiveUpTests
{
    // The twins share their trials.
    private static readonly IReadOnlyList<PlannedTrial> Trials = Plans
        .Of("runs: 12\nalgorithms: [pso, jade, { id: jade, label: twin }]\nobjectives: [sphere, step, ackley]")
        .Trials;

    [Fact]
    public void What_is_stored_depends_neither_on_the_workers_nor_on_their_timing_nor_on_an_interruption()
    {
        var random = new Random(3);
        var givenUp = 0;
        for (var round = 0; round < 100; round++)
        {
            var succeeding = Trials.Select(trial => trial.Key).Where(_ => random.Next(12) == 0).ToHashSet();
            var alone = Run([], succeeding, workers: 1, random);

            var crowded = Run([], succeeding, random.Next(2, 80), random);
            var resumed = Run(crowded[..random.Next(crowded.Count)], succeeding, random.Next(1, 9), random);

            Assert.Equal(72, alone.Count);
            Assert.Equal(alone.Order(), crowded.Order());
            Assert.Equal(alone.Order(), resumed.Order());
            givenUp += alone.Exists(trial => trial.Cause == TrialCause.NotRun) ? 1 : 0;
        }
        Assert.InRange(givenUp, 10, 90);
    }

    /// <returns>The stored trials, in the order in which they were stored.</returns>
    private static List<(string Key, TrialStatus Status, TrialCause Cause)> Run(
        List<(string Key, TrialStatus Status, TrialCause Cause)> stored,
        HashSet<string> succeeding,
        int workers,
        Random random
    )
    {
        var finished = stored.ToDictionary(trial => trial.Key, trial => trial.Status);
        var rule = new GiveUpRule(Trials, finished);
        var pending = rule.FirstTrials.Concat(Trials).ExceptBy(finished.Keys, trial => trial.Key);
        using var queue = new TrialQueue(pending, rule, CancellationToken.None);
        List<PlannedTrial> underWay = [];
        while (true)
        {
            while (underWay.Count < workers && queue.Take() is { } next)
                underWay.Add(next);
            if (underWay.Count == 0)
                return
                [
                    .. stored,
                    .. queue.Finished.Select(item => (item.Trial.Key, item.Result.Status, item.Result.Cause)),
                ];
            var ended = underWay[random.Next(underWay.Count)];
            underWay.Remove(ended);
            queue.Finish(
                ended,
                new TrialResult(succeeding.Contains(ended.Key) ? TrialStatus.Ok : TrialStatus.Failed, null)
            );
        }
    }
}
