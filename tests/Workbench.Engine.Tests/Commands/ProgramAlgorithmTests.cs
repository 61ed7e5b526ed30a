using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Tests;

public sealed class ProgramAlgorithmTests : IDisposable
{
    private const string Bowl = "{formula: x1^2 + x2^2, bounds: [-5, 5], optimum: 0}";

    private const string Preamble = """
        import json, os, sys, time
        task = json.loads(input())
        def ask(*x):
            print("?", *x)
            return sys.stdin.readline()
        def keep(text):
            with open("kept", "w") as file: file.write(text)

        """;

    private readonly TempFolder folder = new();

    private string Kept => File.ReadAllText(folder.PathOf("kept"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_first_line_holds_the_task_and_each_parameter_has_the_type_that_it_is_written_in()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        var plan = PlanOf(
            "keep(json.dumps(task)); ask(0, 1)",
            """parameters: {n: 10, f: .5, one: 1.0, np: 10*D, on: true, s: best1bin, q: "7", d: 2D, "é\"": "\"a"}""",
            "{formula: x1, lower: [-0.1, 1], upper: [2.5, 3], integers: 2, constraints: [x1 <= 1]}"
        );

        Run(plan);

        var expected = $$$"""
            {"dimension": 2, "lower": [-0.1, 0.5], "upper": [2.5, 3.5], "budget": 10,
             "seed": {{{1 + plan.Trials[0].Seed % int.MaxValue}}}, "integers": [2], "constrained": true, "parameters":
             {"n": 10, "f": 0.5, "one": 1.0, "np": 20, "on": true, "s": "best1bin", "q": "7", "d": "2D", "é\"": "\"a"}}
            """;
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), JsonNode.Parse(Kept)), Kept);
        Assert.Contains("\"one\": 1.0,", Kept);
    }

    [Theory]
    [InlineData("", "-3.5 0\n-5.5 1.5\ninf inf\n")]
    [InlineData("parameters: {constraints: penalty, penalty: 10}", "-3.5 0\n9.5 0\ninf inf\n")]
    public void Answers_are_to_be_minimised_after_rounding_and_carry_the_violation(string keys, string answers)
    {
        var result = Run(
            "assert not task['parameters']; keep(ask(1.5, 1.6) + ask(3.5, 2.2) + ask(-1, 0))",
            keys,
            "{formula: x1 + x2 + 0*sqrt(x1), maximize: true, bounds: [-5, 5], integers: 2, constraints: [x1 <= 2]}"
        );

        Assert.Equal(answers, Kept);
        Assert.Equal((TrialStatus.Ok, 3, 3.5, 1), (result.Status, result.Evaluations, result.Best, result.NaNs));
        Assert.Equal([1.5, 2], result.Detail.BestPoint);
    }

    [Fact]
    public void Far_more_questions_than_a_pipe_holds_get_their_answers_in_order_up_to_the_budget()
    {
        const string Script = """
            print("".join(f"? {k / 7e4} 0\n" for k in range(60000)), end="")
            values = [float(line.split()[0]) for line in sys.stdin]
            keep(f"{len(values)} {all(value == k / 7e4 for k, value in enumerate(values))}")
            """;

        var result = Run(Script, objective: "{formula: x1 + x2, bounds: [-5, 5], budget: 50001}");

        Assert.Equal(50_001, result.Evaluations);
        Assert.Equal("50001 True", Kept);
    }

    [Theory]
    [InlineData("for x in points: ask(*x)")]
    [InlineData("print(''.join(f'? {a} {b}\\n' for a, b in points)); sys.stdin.read()")]
    public void Nothing_after_the_target_counts_however_the_questions_are_batched(string asking)
    {
        var plan = PlanOf(
            $"points = [(3, 0), (2, 0), (0.5, 0), (0, 0), (9, 9), ('x', 0)]\n{asking}\nsys.exit(3)",
            top: "stop: {error: 0.3}"
        );

        var result = Run(plan);

        Assert.Equal((TrialStatus.Ok, 3, 0.25), (result.Status, result.Evaluations, result.Best));
        Assert.Equal([new(1, 9), new(2, 4), new TracePoint(3, 0.25)], result.Detail.Trace);
    }

    [Theory]
    [InlineData("ask(1, 1); print('step 1'); 1/0", "at evaluation 2", "exit code 1", "step 1", "ZeroDivisionError")]
    [InlineData("print('x' * 9000000); print('the end'); sys.exit(4)", "exit code 4", "xxx\nthe end")]
    [InlineData("print('hello')", "without asking", "Its log ends:\nhello")]
    [InlineData("ask(1, 1); ask(1, 5.5)", "at evaluation 2", "x2 = 5.5, outside [-5, 5]", "outside: clip")]
    [InlineData("ask(1, 2, 3)", "\"? 1 2 3\"", "the dimension is 2 and not 3")]
    [InlineData("ask('1,5', '2,5')", "with a decimal point")]
    [InlineData("ask('nan', 1)", "x1 = NaN, not a number")]
    public void A_failure_says_why_and_shows_the_end_of_the_log(string script, params string[] words)
    {
        var result = Run(script);

        Assert.Equal(TrialStatus.Failed, result.Status);
        Assert.All(words, word => Assert.Contains(word, result.Message));
    }

    [Theory]
    [InlineData("")]
    [InlineData("print('step 1')")]
    [InlineData("print('step 1' * 500)")]
    public void A_long_traceback_keeps_its_end_on_the_lines_below_our_sentence(string before)
    {
        const string Deep = """
            def f(n): return g(n - 1) if n else task["parameters"]["popsize"]
            def g(n): return f(n)
            f(12)
            """;

        var lines = Run($"{before}\n{Deep}").Message.Split('\n');

        Assert.Equal("at evaluation 1, the command 'python3 -S a.py' ended with exit code 1.", lines[0]);
        Assert.Equal("Its log ends:", lines[1]);
        Assert.Equal(before != "", lines[2].EndsWith("step 1", StringComparison.Ordinal));
        Assert.Equal("KeyError: 'popsize'", lines[^1]);
        Assert.InRange(string.Join('\n', lines[2..]).Length, 900, 907);
    }

    [Fact]
    public void The_failure_of_an_objective_keeps_the_last_words_of_its_long_log()
    {
        folder.Write("f.py", "import sys; input(); sys.exit('noise\\n' * 900 + 'the mesh is tangled')");

        var lines = Run("ask(*task['lower'])", objective: "{label: f, command: [python3, f.py], bounds: [-5, 5]}")
            .Message.Split('\n');

        Assert.Equal("at point 1, the command 'python3 f.py' ended with exit code 1.", lines[0]);
        Assert.Equal("the mesh is tangled", lines[^1]);
    }

    [Fact]
    public void A_question_that_is_never_finished_fails_the_trial() =>
        Assert.Contains("flush it", Run("print('? 1 1', end=''); input()", "reply-timeout: 0.3").Message);

    [Fact]
    public void Clipping_evaluates_the_nearest_point_of_the_box_but_never_a_NaN()
    {
        Assert.Equal([5, -5], Run("ask(7, '-inf')", "outside: clip").Detail.BestPoint);
        Assert.Contains("not a number", Run("ask(7, 'nan')", "outside: clip").Message);
    }

    [Fact]
    [Slow]
    public void A_program_that_stays_is_ended_and_its_result_stands()
    {
        var result = Run("keep(str(os.getpid()))\nwhile ask(1, 1): pass\ntime.sleep(600)");

        Assert.Equal((TrialStatus.Ok, 10, true), (result.Status, result.Evaluations, result.IgnoredStop));
        Assert.Throws<ArgumentException>(() =>
            System.Diagnostics.Process.GetProcessById(int.Parse(Kept, CultureInfo.InvariantCulture))
        );
    }

    [Fact]
    public void A_child_that_holds_the_pipe_does_not_hold_the_trial() =>
        Assert.Equal(
            TrialStatus.Ok,
            Run(
                "import subprocess; subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(600)']); ask(1, 1)"
            ).Status
        );

    [Fact]
    public void All_that_decides_a_result_is_in_the_key_and_a_script_may_not_change_during_a_run()
    {
        string Key(string keys) => PlanOf("ask(1, 1)", keys).Trials[0].Key;
        string[] settings = ["", "outside: clip", "parameters: {a: 1}", "parameters: {a: '1'}"];
        var earlier = PlanOf("ask(2, 2)");

        Assert.Distinct([.. settings.Select(Key), Key("parameters: {constraints: penalty}"), earlier.Trials[0].Key]);
        Assert.Equal(Key(""), Key("label: other, reply-timeout: 5"));
        Assert.Throws<StalePlanException>(() => Run(earlier));
    }

    [Theory]
    [InlineData("outside: wrap", "", "use fail or clip")]
    [InlineData("id: pso", "", "exactly one of")]
    [InlineData("parameters: {outside: clip}", "", "goes beside 'command'")]
    [InlineData("parameters: {f: [0,5]}", "", "decimal comma")]
    [InlineData("parameters: {f: 0,5}", "", "decimal comma")]
    [InlineData("parameters: {constraints: regenerate}", "", "cannot regenerate")]
    [InlineData("", "stop: {generations: 5}", "use 'budget'")]
    [InlineData("", "start: [[1, 1]]", "cannot use 'start'")]
    public void What_a_program_cannot_do_is_refused_before_anything_runs(string keys, string top, string complaint) =>
        Assert.Contains(complaint, Assert.Throws<InputException>(() => PlanOf("", keys, top: top)).Message);

    [Fact]
    public void Coordinates_cross_exactly()
    {
        string[] formats = ["R", "G17", "e20"];
        Gen.Select(Gen.Double.Where(double.IsFinite).Array[1, 40], Gen.Int[0, 2].Select(k => formats[k]))
            .Sample(
                (point, format) =>
                {
                    var words = point.Select(x => x.ToString(format, CultureInfo.InvariantCulture));
                    var read = new double[point.Length];
                    Assert.Null(Question.Read(Encoding.ASCII.GetBytes($" {string.Join(' ', words)}\r"), read));
                    Assert.Equal(point, read);
                },
                seed: "0N0XIzNsQ0O2"
            );
    }

    [Theory]
    [InlineData("? 1.5 -2", true)]
    [InlineData("\uFEFF?1.5\t-2\r", true)]
    [InlineData("  ?   0.15D+01  -2.0000000000000000  ", true)]
    [InlineData("? 1.5, -2.", true)]
    [InlineData("??? Error using plus", false)]
    [InlineData("is it done? 1.5 -2", false)]
    public void Questions_are_read_as_other_languages_print_them(string line, bool isQuestion)
    {
        var x = new double[2];

        Assert.Equal(isQuestion, Question.TryFind(Encoding.UTF8.GetBytes(line), out var coordinates));
        Assert.Equal(isQuestion, Question.Read(coordinates, x) is null && x is [1.5, -2]);
    }

    private static TrialResult Run(Plan plan) =>
        new TrialExecutor().TryRun(plan.Trials[0].Algorithm.Spec, plan.Trials[0].Problem.Spec, plan.Trials[0].Seed);

    private TrialResult Run(string script, string keys = "", string objective = Bowl) =>
        Run(PlanOf(script, keys, objective));

    private Plan PlanOf(string script, string keys = "", string objective = Bowl, string top = "")
    {
        Repository.Program("python3");
        folder.Write("a.py", Preamble + script);
        var algorithm = $"{{command: [python3, -S, a.py], {keys}}}";
        return Plans.OfFile(
            folder.Write("m.yaml", $"runs: 1\nbudget: 10\n{top}\nalgorithms: [{algorithm}]\nobjectives: [{objective}]")
        );
    }
}
