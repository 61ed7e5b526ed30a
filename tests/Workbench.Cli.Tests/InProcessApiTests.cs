using Workbench.Notebook;
using Workbench.Sdk;
using Experiment = Workbench.Notebook.Experiment;

namespace Workbench.Cli.Tests;

public sealed class InProcessApiTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Minimize_finds_a_constrained_minimum_and_repeats_by_its_seed()
    {
        static Minimum Run(long seed) =>
            Optimizer.Minimize(
                x => x[0] * x[0] + Math.Abs(x[1]),
                [-5, -5],
                [5, 5],
                "L-SHADE",
                5000,
                constraints: [x => 2 - x[0]],
                parameters: "np: 20",
                seed: seed
            );

        var best = Run(1);

        Assert.Equal([2, 0], best.Point, (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal((0, 5000, best.Value), (best.Violation, best.Evaluations, best.Trace[^1].Value));
        Assert.Equal(best.Trace, Run(1).Trace);
        Assert.NotEqual(best.Trace, Run(2).Trace);
    }

    [Theory]
    [InlineData("lshad", "", "unknown algorithm 'lshad'; did you mean 'lshade'?")]
    [InlineData("jso", "np: 1", "np: 1 is out of range")]
    [InlineData("champions", "", "Minimize runs one algorithm")]
    public void Minimize_names_a_mistake(string algorithm, string parameters, string message) =>
        Assert.StartsWith(
            message,
            Assert
                .Throws<WorkbenchException>(() =>
                    Optimizer.Minimize(
                        x => x[0],
                        [0],
                        [1],
                        algorithm,
                        parameters: parameters,
                        cancel: TestContext.Current.CancellationToken
                    )
                )
                .Message
        );

    [Fact]
    public void Cancelling_ends_a_run_and_leaves_no_failed_trial_behind()
    {
        using var source = new CancellationTokenSource();
        var calls = 0;
        double Cancelling(double[] x)
        {
            calls++;
            if (calls == 50)
                source.Cancel();
            return x[0];
        }

        var experiment = new Experiment("cut").AddAlgorithm("pso").AddOwnObjective("f", new(Cancelling, [0], [1]));

        Assert.ThrowsAny<OperationCanceledException>(() =>
            experiment.Run(tool.Folder.PathOf("out"), cancel: source.Token)
        );
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Optimizer.Minimize(Cancelling, [0], [1], cancel: source.Token)
        );
        Assert.Equal(50, calls);
        using var store = Store.StoreReader.Open(tool.Folder.PathOf("out"));
        Assert.Empty(store.Results.Trials);
    }

    [Fact, Slow]
    public void An_experiment_in_code_has_the_trials_and_the_keys_of_its_manifest()
    {
        tool.Write(
            "m.yaml",
            "{ name: same, runs: 6, budget: 500, seed: 3, algorithms: [jso, { id: pso, parameters: { np: [10, "
                + "20] } }], objectives: [bbob/f1-f2] }"
        );
        Assert.Contains("Running", tool.Run("run", "m.yaml", "--out=tool", "--no-report").Expect(0).Error);

        var results = new Experiment("same")
        {
            Runs = 6,
            Budget = 500,
            Keys = "seed: 3",
        }
            .AddAlgorithm("jso")
            .AddAlgorithm("pso", "parameters: { np: [10, 20] }")
            .AddObjective("bbob/f1-f2")
            .Run(tool.Folder.PathOf("code"), cancel: TestContext.Current.CancellationToken);

        tool.AssertSameTables("tool", "code");
        Assert.True(tool.Has("code/report.pdf"));
        Assert.Contains("PSO", results.Headline);
        Assert.DoesNotContain("Running", tool.Run("run", "m.yaml", "--out=code", "--no-report").Expect(0).Error);
    }

    [Fact]
    public void The_trials_of_a_lambda_are_never_taken_for_anothers()
    {
        List<double> shares = [];
        IEnumerable<double> Bests(double height) =>
            new Experiment("own") { Runs = 2, Budget = 50 }
                .AddOwnAlgorithm("corner", () => new Corner())
                .AddAlgorithm("random")
                .AddOwnObjective("flat", new(_ => height, [0, 0], [1, 1]))
                .Run(tool.Folder.PathOf("out"), report: false, new Told(shares), TestContext.Current.CancellationToken)
                .Tables.Trials["best"]
                .Cast<double>();

        Assert.Equal([1, 1, 1, 1], Bests(1));
        Assert.Equal([0.25, 0.5, 0.75, 1], shares);
        Assert.Equal([2, 2, 2, 2], Bests(2));
    }

    private sealed class Corner : IAlgorithm
    {
        public void Run(Search search) => search.Evaluate(search.NewPoint());
    }

    private sealed class Told(List<double> shares) : IProgress<double>
    {
        public void Report(double value) => shares.Add(value);
    }
}
