namespace Workbench.Engine.Tests;

public sealed class ReevaluationTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_programs_lucky_draws_no_longer_decide_the_score()
    {
        Repository.Program("python3");
        folder.Write(
            "noisy.py",
            Running.CaseText("noisy-objective/noisy.py").Replace("\nfor", "; random.seed(1)\nfor")
        );
        var manifest = Running.CaseText("noisy-objective/m.yaml").Replace("runs: 5", "runs: 1\nreevaluate: 400");

        foreach (var trial in Plans.OfFile(folder.Write("m.yaml", manifest)).Trials)
        {
            // The noise has a deviation of 10, so the mean has one of 0.5, and the luckiest draw is near -30.
            var result = trial.RunHere();
            Assert.Equal(result.Detail.BestPoint.Sum(x => x * x), result.Best.Value, 2.0);
            Assert.Equal(600, result.Evaluations);
            Assert.Equal(result.Best, result.Detail.Trace.Min(point => point.Value));
            Assert.Equal(result.Best, result.Detail.Trace[^1].Value);
        }
    }

    [Fact]
    public void The_manifests_count_scores_noisy_objectives_and_leaves_the_others_alone()
    {
        const string Manifest = "runs: 1\nbudget: 500\ndimensions: 2\nalgorithms: pso\nobjectives: [quartic, sphere]";
        var plain = Plans.Of(Manifest).Trials;
        var plan = Plans.Of(Manifest + "\nreevaluate: 10000");

        // The noise of the quartic is uniform in [0, 1).
        var result = plan.Trials[0].RunHere();
        var x = result.Detail.BestPoint;
        Assert.Equal(Math.Pow(x[0], 4) + 2 * Math.Pow(x[1], 4) + 0.5, result.Best.Value, 0.012);
        Assert.Equal(plain[0].RunHere().Detail.BestPoint, x);
        Assert.Equal(result.Digest(), plan.Trials[0].RunHere().Digest());
        Assert.Equal([10000, 0], plan.Experiment.Problems.Select(problem => problem.Reevaluations));
        Assert.Equal([false, true], plain.Zip(plan.Trials, (a, b) => a.Key == b.Key));
    }

    [Theory]
    [InlineData("9,-1 1,-1 nan,0 2,-2", "Ok 1.5 0 1")]
    [InlineData("9,-1 1,3 2,-1 3,1", "Ok 2 1 0")]
    [InlineData("9,-1 inf,0 1,0 1,0", "Ok Infinity 0 0")]
    [InlineData("9,-1 nan,0 nan,0 nan,0", "Failed   0")]
    [InlineData("9,-1 nan,0 5,0 nan,0", "Failed   0")]
    public void Values_and_constraints_are_averaged_over_the_answers_that_are_numbers(string answers, string expected)
    {
        Repository.Program("sh");
        folder.Write("m.sh", $"for a in {answers}; do read -r x; echo \"${{a%,*}} ${{a#*,}}\"; done");
        var objective = "{ command: [sh, m.sh], bounds: [0, 1], inequalities: 1, maximize: true, reevaluate: 3 }";
        var manifest = folder.Write("m.yaml", $"runs: 1\nbudget: 1\nalgorithms: random\nobjectives: [{objective}]");

        var result = Plans.OfFile(manifest).Trials[0].RunHere();

        Assert.Equal(
            expected,
            FormattableString.Invariant($"{result.Status} {result.Best} {result.Violation} {result.NaNs}")
        );
    }
}
