using Workbench.Core.Records;

namespace Workbench.Engine.Tests;

public sealed class GuessTests
{
    private const string Bowl = "{ formula: (x1 - 32)^2 + (x2 + 16)^2, bounds: [-128, 128] }";

    [Fact]
    public void Every_bundled_algorithm_evaluates_the_guess_first()
    {
        var algorithms = "['*', { id: jade, label: narrow, parameters: { init-range: 0.1 } }]";
        var plan = Plans.Of($"runs: 1\nbudget: 300\nguess: [32, -16]\nalgorithms: {algorithms}\nobjectives: [{Bowl}]");

        Assert.Equal(Plans.Bundled.Algorithms.Count + 1, plan.Trials.Count);
        Assert.All(plan.Trials, trial => Assert.Equal([new TracePoint(1, 0)], trial.RunHere().Detail.Trace));
    }

    [Theory]
    [InlineData("{ id: cmaes, parameters: { sigma: 0.00001 } }")]
    [InlineData("{ id: nelder-mead, parameters: { step: 0.00001 } }")]
    public void An_algorithm_without_a_sample_is_centred_on_the_guess(string algorithm)
    {
        var plan = Plans.Of($"runs: 1\nbudget: 7\nguess: [33, -16]\nalgorithms: [{algorithm}]\nobjectives: [{Bowl}]");

        Assert.InRange(plan.Trials[0].RunHere().Best.Value, 0.9, Math.BitDecrement(1));
    }

    [Fact]
    public void A_guess_leaves_the_other_members_and_the_population_size_as_they_were()
    {
        var manifest = $"runs: 1\nbudget: 50\nalgorithms: [de/rand/1/bin]\nobjectives: [{Bowl}]";
        var plain = Plans.Of(manifest).Trials[0];
        var guessed = Plans.Of(manifest + "\nguess: [-128, 128]").Trials[0];

        Assert.Equal(plain.RunHere().Detail.BestPoint, guessed.RunHere().Detail.BestPoint);
        Assert.Equal(plain.Algorithm.Fingerprint, guessed.Algorithm.Fingerprint);
        Assert.NotEqual(plain.Key, guessed.Key);
    }

    [Fact]
    public void One_point_as_the_start_is_told_to_be_a_guess_and_then_works()
    {
        var manifest = Running.CaseText("initial-guess/m.yaml");

        Assert.All(Plans.Errors(manifest), error => Assert.EndsWith("'guess: [1, 2]'", error.Message));
        Assert.All(Plans.Of(manifest.Replace("start: [[1, 2]]", "guess: [1, 2]")).Trials, trial =>
            Assert.Equal(0.01, trial.RunHere().Detail.Trace[0].Value, 1e-12)
        );
    }

    [Fact]
    public void An_algorithm_without_a_sample_goes_on_from_the_best_point_of_the_start()
    {
        var manifest = Running.CaseText("start-with-cmaes/m.yaml").Replace("cmaes]", "cmaes, nelder-mead, dcma-ea]");

        Assert.All(Plans.Of(manifest).Trials, trial => Assert.Equal(5, trial.RunHere().Detail.Trace[0].Value, 1e-9));
    }

    [Fact]
    public void A_program_that_could_not_take_the_guess_is_refused_first() =>
        Assert.Contains(
            Plans.Errors("algorithms: [{ command: [sh] }]\nobjectives: [{ id: sphere, guess: [1, 2] }]"),
            error => error.Message.Contains("cannot use 'guess'")
        );

    [Theory]
    [InlineData("guess: [1, 200]", "guess: lies outside the box")]
    [InlineData("guess: [1, 2]\ndimensions: 3", "guess: has 2 variables, but 'sphere' has 3")]
    [InlineData("guess: [[1, 2]]", "guess: needs one point")]
    [InlineData("guess: [1, 2]\nstart: [[1, 2], [3, 4]]", "cannot go with 'start'")]
    public void A_guess_that_does_not_fit_is_refused_at_its_line(string keys, string complaint)
    {
        var error = Assert.Single(Plans.Errors($"{keys}\nalgorithms: pso\nobjectives: sphere"));

        Assert.Contains(complaint, error.Message);
        Assert.Equal(1, error.Line);
    }
}
