using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Sdk.Hosting;

namespace Workbench.Checks;

/// <summary>Runs one algorithm on probes. It does so in workers, since the algorithm may hang or crash.</summary>
internal sealed class ProbeRunner(
    PlannedAlgorithm algorithm,
    WorkerPool pool,
    TimeSpan timeout,
    CancellationToken cancel
)
{
    public static PlannedAlgorithm WithDefaults(AlgorithmType type) =>
        new(new AlgorithmRecord { Label = type.Id, Id = type.Id }, PluginAlgorithmSpec.Of(type, []), type.Plugin);

    public static IEnumerable<ProbeCase> Runs(Probe probe, int dimension, long budget, int count) =>
        Enumerable.Range(1, count).Select(run => new ProbeCase(probe, dimension, budget, run));

    /// <summary>Runs the trials in this order in one fresh worker, and returns their results in it.</summary>
    public IReadOnlyList<TrialResult> Run(params IEnumerable<ProbeCase> cases)
    {
        var problems = new Dictionary<(Probe, int, long), PlannedInstance>();
        List<PlannedTrial> trials = [];
        foreach (var (probe, dimension, budget, run) in cases)
        {
            var objective = new ProbeObjectiveSpec(probe);
            if (!problems.TryGetValue((probe, dimension, budget), out var problem))
            {
                var spec = new ProblemSpec(objective, dimension, Instance: 1, new TrialRules { Budget = budget });
                problem = new PlannedInstance(probe.ToString(), objective.Id, spec);
                problems[(probe, dimension, budget)] = problem;
            }
            var seed = TrialSeed.Of(0, objective.Id, dimension, 1, run);
            trials.Add(new PlannedTrial(Numbers.Format(trials.Count), algorithm, problem, run, seed));
        }

        var results = new Dictionary<string, TrialResult>();
        var giveUpRule = new GiveUpRule(trials, new Dictionary<string, TrialStatus>());
        pool.Run(
            trials,
            new WorkerOptions { Workers = 1, Timeout = timeout },
            giveUpRule,
            finished =>
            {
                foreach (var (trial, result) in finished)
                    results[trial.Key] = result;
            },
            cancel
        );
        return [.. trials.Select(trial => results[trial.Key])];
    }
}

/// <summary>One trial on a probe.</summary>
internal sealed record ProbeCase(Probe Probe, int Dimension, long Budget, int Run);
