using System.Diagnostics;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Benchmarks;

/// <summary>
/// What an evaluation costs with each algorithm on 30-D Rastrigin, inside a worker's executor, tracing included.
/// </summary>
internal static class AlgorithmCosts
{
    private const int Rounds = 7;

    public static void Run(string[] only)
    {
        var ids =
            only.Length > 0
                ? only
                : Bench
                    .Catalogue.Algorithms.Select(type => type.Id)
                    .Where(id => !id.StartsWith("de/", StringComparison.Ordinal));
        var manifest =
            $"runs: {Rounds}\ndimensions: 30\nobjectives: rastrigin\n"
            + $"algorithms: [{{id: de/rand/1/bin, parameters: {{np: 100}}}}, {string.Join(", ", ids)}]";
        var executor = new TrialExecutor();

        // The algorithms take turns and each keeps its best time, so that a spell in which the machine is slow favours
        // none.
        var costs = Planner
            .Plan(ManifestReader.Parse(manifest, "benchmark", new([], [], [])), Bench.Catalogue)
            .Trials.OrderBy(trial => trial.Run)
            .GroupBy(trial => trial.Algorithm.Record.Label, trial => Nanoseconds(executor, trial))
            .Select(times => (Id: times.Key, Best: times.Min()))
            .ToList();

        Console.WriteLine("| algorithm | ns an evaluation | times DE's |\n| --- | --- | --- |");
        foreach (var (id, best) in costs)
            Console.WriteLine($"| {id} | {best:N0} | {best / costs[0].Best:F1} |");
    }

    private static double Nanoseconds(TrialExecutor executor, PlannedTrial trial)
    {
        var clock = Stopwatch.StartNew();
        var evaluations = executor.Run(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed).Evaluations;
        return clock.Elapsed.TotalNanoseconds / evaluations;
    }
}
