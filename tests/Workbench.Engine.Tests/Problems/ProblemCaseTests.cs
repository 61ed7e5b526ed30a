using System.Globalization;
using Workbench.Core.Records;
using Workbench.Engine.Planning;

namespace Workbench.Engine.Tests;

/// <summary>What users of other optimisers asked for, as in tests/cases/problems.</summary>
public sealed class ProblemCaseTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("named-variables", 362.857, new[] { 68.571, 31.429 })]
    [InlineData("stepped-variable", 0.64, new[] { 29.3, 4 })]
    [InlineData("formula-with-data", 0, new[] { 2, 0.5 })]
    [InlineData("equality-shown-as-inequality", 0.5, new[] { 0.5, 0.5 })]
    public void A_formula_is_solved_in_its_own_values(string name, double value, double[] point)
    {
        var best = Case(name).Trials.Select(trial => trial.RunHere()).MinBy(result => result.Best);

        Assert.Equal(0, best.Violation ?? 0);
        Assert.Equal(value, best.Best.Value, tolerance: 1e-3);
        Assert.Equal(point, best.Detail.BestPoint, (a, b) => Math.Abs(a - b) < 1e-3);
    }

    [Fact]
    public void An_error_to_stop_at_is_said_to_need_an_optimum()
    {
        var plan = Case("stop-error-without-optimum");

        var warning = Assert.Single(plan.Warnings);
        Assert.Equal(3, warning.Line);
        Assert.Contains("stop.error has no effect on p", warning.Message);
        Assert.Equal(5000, plan.Trials[0].RunHere().Evaluations);
    }

    [Fact]
    public void A_run_that_the_clock_ends_is_ok_and_has_its_best_value()
    {
        var trial = Case("stop-by-time-or-stagnation").Trials[0];

        var result = trial.RunHere();

        Assert.True(trial.Problem.IsTimed);
        Assert.Equal(TrialStatus.Ok, result.Status);
        Assert.Equal(result.Detail.Trace[^1].Value, result.Best);
    }

    [Fact, Slow]
    public void A_program_that_reads_one_point_is_started_for_each()
    {
        Repository.Program("python3");

        var result = Case("simulator-runs-once-per-point", "budget: 100", "budget: 30").Trials[0].RunHere();

        Assert.Equal((TrialStatus.Ok, 30), (result.Status, result.Evaluations));
        Assert.Equal(result.Detail.BestPoint.Sum(x => (x - 1) * (x - 1)), result.Best.Value, 12);
    }

    [Fact, Slow]
    public void Points_at_which_a_program_ends_are_counted_as_NaN()
    {
        Repository.Program("python3");

        var result = Case("simulator-fails-at-some-points").Trials[0].RunHere();

        Assert.Equal((TrialStatus.Ok, 1000), (result.Status, result.Evaluations));
        Assert.InRange(result.Best.Value, 0, 1e-2);
        Assert.True(result.NaNs > 0);
        Assert.Equal(
            result.NaNs,
            result.Detail.Series.Single(series => series.Name == Series.FailedPoints).Points[^1].Value
        );
    }

    [Fact]
    public void A_program_gets_whole_generations_and_no_point_twice()
    {
        Repository.Program("python3");
        var trial = Case("program-gets-batches-or-no-repeats").Trials[0];
        var asked = trial.RunHere();
        Assert.Equal(400, Calls()[0]);

        var spared = (trial with { Problem = trial.Problem.Repeating }).RunHere();

        Assert.Equal(asked.Digest(), spared.Digest());
        Assert.Equal(Calls()[1], Calls()[0]);
        Assert.InRange(Calls()[0], 2, 36);
        Assert.True(Calls()[2] > 1);

        // Points, distinct points, and the largest batch.
        int[] Calls() =>
            [
                .. File.ReadAllText(folder.PathOf("calls.txt"))
                    .Split(',')
                    .Select(part => int.Parse(part.Split(' ')[^1], CultureInfo.InvariantCulture)),
            ];
    }

    private Plan Case(string name, string from = "runs", string to = "runs")
    {
        foreach (var file in Directory.GetFiles(Repository.Case($"problems/{name}")))
            folder.Write(Path.GetFileName(file), File.ReadAllText(file).Replace(from, to, StringComparison.Ordinal));
        return Plans.OfFile(folder.PathOf("m.yaml"));
    }
}
