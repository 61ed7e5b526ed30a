using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Tests;

public sealed class PythonTests : IDisposable
{
    private const string Functions = """
        import os, random
        import numpy as np
        from helper import SCALE
        print("loading")

        def singly(f, lower, upper, budget, rng, first_share=1):
            open("ids", "a").write(f"{os.getpid()}\n")
            while True:
                try: f(rng.uniform(lower, upper) * first_share)
                except Exception: pass

        def in_rows(f, lower, upper, budget, rng):
            while True: print(f(rng.uniform(lower, upper, (7, len(lower)))))

        def unseeded(f, lower, upper, budget, rng): f([random.random(), np.random.random()])
        def seeing(f, lower, upper, budget, rng): assert f.with_violation([0.0, 0.0]) == (0, 1)
        def raising(f, lower, upper, budget, rng): return 1 / (f(lower) * 0)
        def straying(f, lower, upper, budget, rng): f(upper + 1)

        def cost(x): return SCALE * (x[0] * x[0] + x[1] * x[1]), [1 - x[0]]
        def costs(x): return SCALE * (x[:, 0] * x[:, 0] + x[:, 1] * x[:, 1]), 1 - x[:, 0]
        def wing(span, ribs, alloy): return span + len(range(ribs)) + (alloy == "iron")
        def wings(span, ribs, alloy): return span + ribs + (alloy == "iron")
        def fragile(x): return 1 / int(x[0] < 4)
        """;

    private const string Formula = "{ label: p, formula: x1*x1 + x2*x2, bounds: [-5, 5], constraints: [1 - x1 <= 0] }";
    private const string Box = "label: p, dimensions: 2, bounds: [-5, 5]";

    private readonly TempFolder folder = new();

    public PythonTests()
    {
        folder.Write("own.py", Functions);
        folder.Write("helper.py", "SCALE = 1");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_algorithm_runs_in_one_interpreter_and_alike_with_points_and_with_rows()
    {
        var singly = PlanOf("{ python: 'own.py:singly', parameters: { first-share: 1 } }", "sphere")
            .Trials.Select(trial => trial.RunHere())
            .ToList();
        var inRows = Run("{ python: 'own.py:in_rows' }", "sphere");

        Assert.All(singly, result =>
            Assert.Equal((TrialStatus.Ok, 100, false), (result.Status, result.Evaluations, result.IgnoredStop))
        );
        Assert.Single(File.ReadAllLines(folder.PathOf("ids")).Distinct());
        Assert.NotEqual(singly[0].Best, singly[1].Best);
        Assert.Equal(singly[0].Detail.Trace, inRows.Detail.Trace);
        Assert.Matches(@"Python 3\.\d+.*, with .*numpy \d", inRows.Message);
    }

    [Fact]
    public void The_global_generators_are_seeded_for_each_trial() =>
        Assert.Equal(
            Run("{ python: 'own.py:unseeded' }", "sphere").Best,
            Run("{ python: 'own.py:unseeded' }", "sphere").Best
        );

    [Fact]
    public void No_rival_races_blind_on_a_problem_with_constraints()
    {
        Assert.Contains("call f.with_violation(x)", Run("{ python: 'own.py:singly' }", Formula).Message);
        Assert.Equal(
            TrialStatus.Ok,
            Run("{ python: 'own.py:singly', parameters: { constraints: penalty } }", Formula).Status
        );
        Assert.Equal(1, Run("{ python: 'own.py:seeing' }", Formula).Violation);
    }

    [Theory]
    [InlineData("raising", "File \"own.py\", line 17, in raising")]
    [InlineData("straying", "asked for x1 = 101, outside [-100, 100]")]
    [InlineData("missing", "has no function 'missing'; name one of: singly, in_rows")]
    public void A_fault_is_told_in_the_users_own_terms(string function, string message)
    {
        var result = Run($"{{ python: 'own.py:{function}' }}", "sphere");

        Assert.Contains(message, result.Message);
        Assert.DoesNotContain("<string>", result.Message);
    }

    [Theory]
    [InlineData("python: 'own.py:cost'"), InlineData("python: 'own.py:costs', vectorized: true")]
    [InlineData("python: 'own.py:costs', vectorized: true, copies: 2")]
    public void An_objective_gives_the_bits_of_its_formula(string keys)
    {
        var result = Run("lshade", $"{{ {Box}, inequalities: 1, {keys} }}");

        Assert.Equal(Run("lshade", Formula).Digest(), (result with { Message = null }).Digest());
        Assert.Contains("numpy", result.Message);
    }

    [Theory, InlineData("python: 'own.py:wing'"), InlineData("python: 'own.py:wings', vectorized: true")]
    public void An_objective_takes_its_variables_by_name(string keys)
    {
        var result = Run(
            "random",
            $"{{ {keys}, variables: {{ span: {{ from: 1, to: 1.1 }}, ribs: [5, 3, 7], alloy: [iron, tin] }} }}"
        );

        Assert.Equal([3, 1], result.Detail.BestPoint[1..]);
        Assert.Equal(result.Detail.BestPoint[0] + 3, result.Best);
    }

    [Fact]
    public void An_objectives_faults_name_their_mend_or_count_as_NaN()
    {
        Assert.Contains("count those in 'inequalities'", Run("random", $"{{ {Box}, python: 'own.py:cost' }}").Message);
        Assert.Contains("ZeroDivisionError", Run("random", $"{{ {Box}, python: 'own.py:fragile' }}").Message);
        Assert.InRange(
            Run("random", "{ dimensions: 2, bounds: [-5, 4.5], python: 'own.py:fragile', failed-points: worst }").NaNs,
            1,
            20
        );
    }

    [Fact]
    public void An_imported_module_is_in_the_key_and_its_new_code_is_run()
    {
        const string Objective = $"{{ {Box}, inequalities: 1, python: 'own.py:cost' }}";
        string[] Keys() =>
            [PlanOf("random", Objective).Trials[0].Key, PlanOf("{ python: 'own.py:singly' }", "sphere").Trials[0].Key];
        var before = Keys();
        var best = Run("random", Objective).Best;

        folder.Write("unrelated.py", "SCALE = 3");
        Assert.Equal(before, Keys());
        folder.Write("helper.py", "SCALE = 2");

        Assert.Empty(before.Intersect(Keys()));
        Assert.Equal(2 * best, Run("random", Objective).Best);
    }

    [Theory]
    [InlineData("own.py", "write the file and the function"), InlineData("other.py:f", "there is no file 'other.py'")]
    public void A_wrong_name_is_refused_before_the_run(string name, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => PlanOf($"{{ python: '{name}' }}", "sphere")).Message
        );

    [Theory, InlineData(1000, 100), InlineData(30, 30)]
    public void A_program_in_another_language_may_ask_to_be_kept(int most, int evaluations)
    {
        folder.Write(
            "kept.sh",
            """
            while read -r line; do
                case $line in {*) echo '!keep'; echo $$ >> ids; count=0 ;; esac
                count=$((count + 1))
                if [ $count -le $1 ]; then echo "? 1 0.$count"; else echo '!done'; fi
            done
            """
        );

        var results = PlanOf($"{{ command: [sh, kept.sh, {most}] }}", "sphere")
            .Trials.Select(trial => trial.RunHere())
            .ToList();

        Assert.All(results, result => Assert.Equal((TrialStatus.Ok, evaluations), (result.Status, result.Evaluations)));
        Assert.Equal(results[0].Digest(), results[2].Digest());
        Assert.Single(File.ReadAllLines(folder.PathOf("ids")).Distinct());
    }

    private TrialResult Run(string algorithm, string objective) => PlanOf(algorithm, objective).Trials[0].RunHere();

    private Plan PlanOf(string algorithm, string objective)
    {
        Repository.UseNumPy();
        var manifest =
            $"{{ runs: 3, budget: 100, dimensions: 2, algorithms: [{algorithm}], objectives: [{objective}] }}";
        return Plans.OfFile(folder.Write("m.yaml", manifest));
    }
}
