using System.Runtime.CompilerServices;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Engine.Planning;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;

namespace Workbench.Running;

/// <summary>Measures the T0, T1 and T2 of a competition's table of algorithm complexity, one thing at a time.</summary>
internal sealed class ComplexityTimer(WorkerPool pool)
{
    /// <returns>Null if the protocol has no such table, or the plan lacks the function that it times.</returns>
    public CompetitionTimings? Measure(Plan plan, WorkerOptions options, CancellationToken cancel)
    {
        if (plan.Definition.Competition is not { Timing: { } rule } rules)
            return null;
        var problems = plan
            .Experiment.Problems.Where(problem =>
                rules.FunctionOf(problem) is { } function && function == (rule.Function ?? function)
            )
            .Select(problem => (problem.Objective, problem.Dimension))
            .ToHashSet();
        var dimensions = plan
            .Trials.Where(trial => trial.Run == 1 && problems.Contains((trial.Slot.Objective, trial.Slot.Dimension)))
            .GroupBy(trial => rules.Dimensions is null ? DimensionTimings.OwnDimensions : trial.Slot.Dimension)
            .Select(trials => InDimension(trials, rule, options with { Workers = 1 }, cancel))
            .OfType<DimensionTimings>()
            .ToList();
        return dimensions.Count > 0 ? new CompetitionTimings(LoopSeconds(rule), dimensions) : null;
    }

    private DimensionTimings? InDimension(
        IGrouping<int, PlannedTrial> firstRuns,
        TimingRule rule,
        WorkerOptions options,
        CancellationToken cancel
    )
    {
        var byAlgorithm = firstRuns.GroupBy(trial => trial.Algorithm).ToList();
        var first = byAlgorithm[0].Key;
        var alone = new PlannedAlgorithm(first.Record, new EvaluationsAloneSpec(rule.OneAtATime), first.Plugin);
        if (Seconds(byAlgorithm[0].Select(trial => trial with { Algorithm = alone })) is not { } evaluations)
            return null;

        Dictionary<string, double[]> runs = [];
        foreach (var own in byAlgorithm)
        {
            if (Seconds(own) is { } seconds)
                runs[own.Key.Record.Label] = seconds;
        }
        return new DimensionTimings(firstRuns.Key, evaluations, runs);

        // A run that fails or stops early leaves its algorithm without a time.
        double[]? Seconds(IEnumerable<PlannedTrial> trials)
        {
            List<TrialResult> results = [];
            pool.Run(
                [.. trials.SelectMany(trial => Repeated(trial, rule))],
                options,
                giveUpRule: null,
                batch => results.AddRange(batch.Select(finished => finished.Result)),
                cancel
            );
            if (results.Exists(result => result.CpuSeconds is null || result.Evaluations != rule.Evaluations))
                return null;
            var counted = results.Chunk(1 + rule.Runs).SelectMany(repeats => repeats.Skip(1));
            return [.. counted.Select(result => result.CpuSeconds!.Value)];
        }
    }

    // The first run is a warm-up, in which the code is compiled.
    private static IEnumerable<PlannedTrial> Repeated(PlannedTrial trial, TimingRule rule)
    {
        var rules = trial.Problem.Spec.Rules with
        {
            Budget = rule.Evaluations,
            StopError = null,
            StopGenerations = null,
            StopValue = null,
            StopStagnation = null,
            StopSeconds = null,
            Checkpoints = null,
        };
        var spec = trial.Problem.Spec with { Rules = rules };
        var problem = new PlannedInstance(trial.Problem.Label, trial.Problem.SeedName, spec);
        return Enumerable.Range(0, 1 + rule.Runs).Select(k => trial with { Problem = problem, Seed = trial.Seed + k });
    }

    private static double[] LoopSeconds(TimingRule rule)
    {
        var seconds = new double[rule.Rounds > 0 ? rule.Runs : 0];
        Loop(rule);
        for (var k = 0; k < seconds.Length; k++)
        {
            var start = ProcessorTime.SoFar();
            Loop(rule);
            seconds[k] = (ProcessorTime.SoFar() - start).TotalSeconds;
        }
        return seconds;
    }

    /// <summary>The organisers' arithmetic. It gives a number, so that the compiler cannot drop the loop.</summary>
    public static double Loop(TimingRule rule) =>
        rule.Loop == TimingLoop.Carried
            ? Carried(rule.Rounds)
            : Restarted(rule.Rounds, cancels: rule.Loop == TimingLoop.RestartedAndCancelled);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static double Carried(int rounds)
    {
        var x = 0.55;
        for (var round = 0; round < rounds; round++)
        {
            x = ThereAndBack(x);
            x /= x + 2;
        }
        return x;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static double Restarted(int rounds, bool cancels)
    {
        var sum = 0.0;
        for (var round = 1; round <= rounds; round++)
        {
            var x = ThereAndBack(0.55 + round);
            sum += x / (cancels ? x : x + 2);
        }
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ThereAndBack(double x)
    {
        x += x;
        x /= 2;
        x *= x;
        x = Math.Sqrt(x);
        x = Math.Log(x);
        return Math.Exp(x);
    }
}
