using System.Diagnostics;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Tuning;
using Workbench.Tuning.Racing;

namespace Workbench.Benchmarks.Tuners;

/// <summary>The other tuners. Their runs are made in this process, as a worker would, and are not stored.</summary>
internal sealed class Rivals(TuningPlan plan, int seed)
{
    private const int InstancesOfRandomSearch = 25;

    private readonly Tunable algorithm = plan.Algorithms.Single();
    private readonly TrialExecutor executor = new();

    public int Runs { get; private set; }

    /// <summary>The defaults and uniform settings, all on the same instances. The least rank sum wins.</summary>
    public List<string> RandomSearch()
    {
        var draws = new Draws(seed);
        var axes = algorithm.Parameters.Select(parameter => new Axis(parameter)).ToList();
        List<double[]> settings = [algorithm.Start];
        while (settings.Count < plan.Runs / InstancesOfRandomSearch)
            settings.Add([.. axes.Select(axis => axis.ValueAt(draws.Uniform()))]);

        var configured = settings.ConvertAll(Configured);
        var ranks = Enumerable
            .Range(0, InstancesOfRandomSearch)
            .Select(instance => MidRanks.Of(configured.Select(each => Run(plan.Training.Trial(each, instance)))).Ranks)
            .ToList();
        return algorithm.Spell(settings.Index().MinBy(each => ranks.Sum(row => row[each.Index])).Item);
    }

    public List<string> Irace(string folder)
    {
        var start = Configured(algorithm.Start);
        var count = plan.Training.Problems.Sum(problem => problem.Instances.Count);
        var problems = Enumerable.Range(0, count).Select(instance => plan.Training.Trial(start, instance)).ToList();
        var names = algorithm.Parameters.Select((_, place) => $"p{place}").ToList();
        File.WriteAllLines(Path.Combine(folder, "parameters.txt"), names.Zip(algorithm.Parameters, Declaration));
        File.WriteAllLines(
            Path.Combine(folder, "start.txt"),
            [string.Join(' ', names), string.Join(' ', algorithm.Spell(algorithm.Start))]
        );

        var script = Path.Combine(Bench.Root, "tests/Workbench.Benchmarks/Rivals/irace_driver.R");
        string[] arguments = [script, "parameters.txt", "start.txt", $"{count}", $"{plan.Runs}", $"{seed}"];
        using var irace = Process.Start(
            new ProcessStartInfo("Rscript", arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        List<string>? best = null;
        while (irace.StandardOutput.ReadLine()?.Split(' ') is { } words)
        {
            if (words is ["BEST", .. var winner])
                best = algorithm.Spell(Parse(winner));
            if (words is not ["RUN", var instance, var itsSeed, .. var values])
                continue;
            var trial = problems[(int)Numbers.Whole(instance)! - 1] with
            {
                Algorithm = Configured(Parse(values)),
                Seed = Numbers.Whole(itsSeed)!.Value,
            };
            irace.StandardInput.WriteLine(Numbers.Format(CostOf(Run(trial))));
        }
        irace.WaitForExit();
        return best ?? throw new InvalidOperationException("irace gave no answer; is r-cran-irace installed?");
    }

    // One number that keeps the convergence order: solved runs lie below 0, and the others above.
    private static double CostOf(Standing standing) =>
        standing.Tier switch
        {
            Tier.Solved => -1 / standing.Value,
            Tier.Feasible => Math.Log10(standing.Value) + 9,
            _ => throw new InvalidOperationException("A run failed."),
        };

    private static string Declaration(string name, TunedParameter parameter) =>
        parameter.Choices.Count > 0
            ? $"{name} \"\" c ({string.Join(", ", parameter.Choices)})"
            : $"{name} \"\" {(parameter.Whole ? "i" : "r")}{(parameter.Log ? ",log" : "")} "
                + $"({Numbers.Format(parameter.From)}, {Numbers.Format(parameter.To)})";

    private double[] Parse(string[] values) =>
        [
            .. algorithm.Parameters.Zip(values, (parameter, text) =>
                parameter.Choices.Count > 0 ? parameter.Choices.ToList().IndexOf(text) : Numbers.Real(text)!.Value
            ),
        ];

    private PlannedAlgorithm Configured(double[] values) =>
        algorithm.Configure(values) is (var planned, null)
            ? planned
            : throw new InvalidOperationException("A setting is not valid.");

    private Standing Run(PlannedTrial trial)
    {
        Runs++;
        var result = executor.TryRun(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed);
        var record = result.ToRecord(trial);
        var problem = plan.Training.Problems.Single(each => each.Objective == trial.Problem.Label);
        var scoring = new Scoring(problem, UsesErrors: true, plan.Definition.Precision);
        var reachedAt = Course.Of(record, result.Detail.Trace, scoring)?.End ?? 0;
        return scoring.StandingOf(scoring.Of(record)) with { ReachedAt = reachedAt };
    }
}
