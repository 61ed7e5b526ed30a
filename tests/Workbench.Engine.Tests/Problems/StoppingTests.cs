using Workbench.Core.Records;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Tests;

public sealed class StoppingTests
{
    public static TheoryData<string> Algorithms => ["de/rand/1/bin", "cmaes", "pso", "nelder-mead"];

    [Theory, MemberData(nameof(Algorithms))]
    public void A_run_ends_at_the_first_feasible_value_that_is_good_enough(string algorithm)
    {
        const string Hill =
            "{ formula: '5 - sum(x^2)', dimensions: 2, bounds: [-3, 3], maximize: true, constraints: ['x1 >= 1'] }";

        var result = Run(algorithm, "{ value: 3.9 }", Hill);

        Assert.Equal((TrialStatus.Ok, 0), (result.Status, result.Violation));
        Assert.InRange(result.Best.Value, 3.9, 4);
        Assert.Equal(result.Evaluations, result.Detail.Trace[^1].Evaluations);
        Assert.All(result.Detail.Trace[..^1], point => Assert.True(point.Value < 3.9));
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void A_run_ends_just_so_many_evaluations_after_its_last_gain(string algorithm)
    {
        var result = Run(
            algorithm,
            "{ stagnation: 37 }",
            "{ formula: 'sum(floor(abs(x)))', dimensions: 4, bounds: [-9, 9] }"
        );

        var lastGain = result.Detail.Trace.First(point => point.Value == result.Best).Evaluations;
        Assert.Equal((TrialStatus.Ok, lastGain + 37), (result.Status, result.Evaluations));
    }

    [Fact]
    public void Each_rule_makes_other_trials()
    {
        string[] rules =
        [
            "{ error: 0.1 }",
            "{ value: 0.1 }",
            "{ stagnation: 50 }",
            "{ stagnation: 51 }",
            "{ seconds: 1 }",
        ];

        Assert.Distinct(rules.Select(stop => Plans.Of(Manifest("de/rand/1/bin", stop, "sphere")).Digest()));
    }

    private static TrialResult Run(string algorithm, string stop, string objective) =>
        Plans.Of(Manifest(algorithm, stop, objective)).Trials[0].RunHere();

    private static string Manifest(string algorithm, string stop, string objective) =>
        $"{{ algorithms: [{algorithm}], budget: 9000, runs: 1, stop: {stop}, objectives: [{objective}] }}";
}
