using Workbench.Engine.Specs;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Tests;

public sealed class PlanTests
{
    private const string Base =
        "runs: 2\nalgorithms: [{id: pso, parameters: {np: 40}}]\nobjectives: [{id: shifted/sphere, label: s}]\n";

    [Fact]
    public void Sweeps_and_wildcards_expand_in_manifest_order()
    {
        var experiment = Plans
            .Of(
                """
                runs: 1
                dimensions: [5, 2]
                algorithms:
                  - id: de/best/2/bin
                    label: greedy
                    parameters: { np: [10, 4*D], f: [0.5], selection: ["<", mu+lambda] }
                  - pso*
                objectives: [bbob/f?, engineering/welded-beam]
                """
            )
            .Experiment;

        Assert.Equal(
            [
                "greedy (np=10, selection=strict)",
                "greedy (np=10, selection=plus)",
                "greedy (np=4*D, selection=strict)",
                "greedy (np=4*D, selection=plus)",
                "pso",
                "pso-constriction",
                "pso-inertia",
            ],
            experiment.Algorithms.Select(algorithm => algorithm.Label)
        );
        Assert.Equal("greedy (np=10, selection=strict)", experiment.Baseline);
        Assert.Equal(
            [("bbob/f1", 5), ("bbob/f1", 2), ("bbob/f2", 5)],
            experiment.Problems.Take(3).Select(problem => (problem.Objective, problem.Dimension))
        );
        Assert.Equal(
            (19, 4, 40_000),
            (experiment.Problems.Count, experiment.Problems[^1].Dimension, experiment.Problems[^1].Budget)
        );
    }

    [Fact]
    public void A_suites_wildcard_is_in_numerical_order_and_leaves_out_what_is_withdrawn()
    {
        var plan = Plans.Of(
            $"runs: 1\nalgorithms: random\nobjectives: {{id: "
                + $"cec2017/*, data: '{Repository.Reference("cec2017/input_data")}'}}"
        );

        Assert.Equal(
            Enumerable.Range(1, 30).Where(f => f != 2).Select(f => $"cec2017/f{f}"),
            plan.Experiment.Problems.Select(problem => problem.Id)
        );
    }

    // printf '2026|sphere|10|1|3' | sha256sum
    [Fact]
    public void The_seeds_recipe_is_fixed() =>
        Assert.Equal((long)(0x76358b5db5cca712UL >> 11), TrialSeed.Of(2026, "Sphere", 10, 1, 3));

    [Theory]
    [InlineData("runs: 2", "runs: 2\nseed: 2")]
    [InlineData("runs: 2", "runs: 2\nbudget: 99")]
    [InlineData("runs: 2", "runs: 2\ndimensions: 9")]
    [InlineData("runs: 2", "runs: 2\nstop: {error: 1e-8}")]
    [InlineData("runs: 2", "runs: 2\nbudget: 10000*D\nstop: {generations: 7}")]
    [InlineData("np: 40", "np: 41")]
    [InlineData("np: 40", "constraints: penalty")]
    [InlineData("label: s", "instances: 2")]
    [InlineData("label: s", "bounds: [-90, 90]")]
    [InlineData("label: s", "optimum: -1")]
    [InlineData("label: s", "integers: 1")]
    public void What_decides_a_result_changes_its_key(string old, string changed) =>
        Assert.Empty(Keys(Base).Intersect(Keys(Base.Replace(old, changed))));

    [Theory]
    [InlineData("runs: 2", "runs: 2\nname: other\ntimeout: 5\nmemory: 999\nprecision: 1e-3\nreport: {paper: letter}")]
    [InlineData("np: 40", "np: 4e1, c1: 2.0")]
    [InlineData("label: s", "label: t, group: mine")]
    public void What_does_not_leaves_it(string old, string changed) =>
        Assert.Equal(Keys(Base), Keys(Base.Replace(old, changed)));

    [Fact]
    public void A_box_without_the_optimum_has_no_errors_and_no_answer_from_outside()
    {
        var plan = Plans.Of(
            "runs: 1\nbudget: 3000\nalgorithms: '*'\nobjectives: {id: rastrigin, lower: [1, 1, 1], upper: [5, 10, 100]}"
        );
        var executor = new TrialExecutor();

        Assert.False(plan.Experiment.Problems.Single().OptimumKnown);
        Assert.All(plan.Trials, trial =>
            Assert.True(
                executor.Run(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed) is { Best: >= 3, Error: null }
            )
        );
    }

    [Fact]
    public void A_problem_instance_is_built_once_for_all_its_trials()
    {
        var plan = Plans.Of(Base);
        var executor = new TrialExecutor();

        Assert.Same(executor.ProblemOf(plan.Trials[0].Problem.Spec), executor.ProblemOf(plan.Trials[1].Problem.Spec));
    }

    [Fact]
    public void A_changed_script_changes_the_key()
    {
        using var folder = new TempFolder();
        var manifest = folder.Write(
            "m.yaml",
            $"runs: 1\nalgorithms: pso\nobjectives: {{command: "
                + $"['{Repository.Program("python3")}', sim.py], bounds: [0, 1]}}"
        );
        string KeyWith(string script)
        {
            folder.Write("sim.py", script);
            return Plans.OfFile(manifest).Trials.Single().Key;
        }

        Assert.Equal(KeyWith("print(1)"), KeyWith("print(1)"));
        Assert.NotEqual(KeyWith("print(1)"), KeyWith("print(2)"));
    }

    private static string[] Keys(string yaml) => [.. Plans.Of(yaml).Trials.Select(trial => trial.Key)];
}
