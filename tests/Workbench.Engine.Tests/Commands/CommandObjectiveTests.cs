using System.Globalization;
using Workbench.Engine.Programs;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Tests;

public sealed class CommandObjectiveTests : IDisposable
{
    // Leaves a child that would outlive the script, and both their ids.
    private const string StartsAChild = """
        child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(120)"])
        with open("ids", "w") as ids: ids.write(f"{os.getpid()} {child.pid}")

        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Points_and_values_cross_exactly_in_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        using var objective = Script("for line in sys.stdin: print(float(line.split()[1]))");
        foreach (var value in new[] { 0.1 + 0.2, -1e-300, double.Epsilon, 3, double.MaxValue })
            Assert.Equal(value, objective.Evaluate([0.5, value]));
    }

    [Fact]
    public void The_program_sees_each_evaluation_once_whichever_half_is_asked_for_first()
    {
        using var objective = Script(
            "for count, line in enumerate(sys.stdin, 1): print(count, -count, 10 * count)",
            1,
            1
        );
        var constraints = new double[2];
        Assert.Equal(1, objective.Evaluate([1, 1]));
        objective.EvaluateConstraints([1, 1], constraints);
        Assert.Equal([-1, 10], constraints);
        Assert.Equal(2, objective.Evaluate([1, 1]));

        objective.EvaluateConstraints([2, 2], constraints);
        Assert.Equal(3, objective.Evaluate([2, 2]));
        objective.EvaluateConstraints([2, 2], constraints);
        Assert.Equal([-3, 30], constraints);
    }

    [Fact]
    public void An_answer_may_follow_a_mark_and_blank_lines_and_the_last_needs_no_newline()
    {
        using var objective = Script(
            @"input(); os.write(1, b'\xef\xbb\xbf\r\n \n1\r\n\n'); input(); os.write(1, b'2')"
        );
        Assert.Equal(1, objective.Evaluate([0, 0]));
        Assert.Equal(2, objective.Evaluate([0, 0]));
        Assert.Contains("at point 3", Assert.Throws<TrialFailedException>(() => objective.Evaluate([0, 0])).Message);
    }

    [Fact]
    public void A_spare_line_that_comes_later_is_not_taken_for_the_next_answer()
    {
        using var objective = Script(
            """
            input(); print(1)
            while not os.path.exists("go"): time.sleep(0.01)
            print(2); open("done", "w").close(); input()
            """
        );
        objective.Evaluate([0, 0]);
        folder.Write("go", "");
        Assert.True(SpinWait.SpinUntil(() => File.Exists(folder.PathOf("done")), TimeSpan.FromSeconds(30)));

        Assert.Contains("unasked", Assert.Throws<TrialFailedException>(() => objective.Evaluate([0, 0])).Message);
    }

    [Fact]
    public void Arguments_meet_no_shell()
    {
        const string Argument = "$HOME; echo * > 'out' \"x\"";
        var script = folder.Write("a script.py", "import sys\nfor line in sys.stdin: print(len(sys.argv[1]))");
        using var objective = Command([Repository.Program("python3"), script, Argument]);
        Assert.Equal(Argument.Length, objective.Evaluate([0, 0]));
    }

    [Theory]
    [InlineData("input(); raise ValueError('the mesh is tangled')", "exit code 1", "ValueError: the mesh is tangled")]
    [InlineData("input(); print(1)", "at point 2", "line after line")]
    [InlineData("for line in sys.stdin: print('warming up')", "answered \"warming up\"", "only numbers")]
    [InlineData("for line in sys.stdin: print('1,5')", "answered \"1,5\"", "decimal point")]
    [InlineData("for line in sys.stdin: print(1, 2)", "answered \"1 2\"", "'inequalities'")]
    [InlineData("for line in sys.stdin: sys.stdout.write('1\\n2\\n')", "\"2\" unasked", "one line for each point")]
    [InlineData("input()\nwhile True: sys.stdout.write('1' * 9999)", "million characters", "only numbers")]
    [InlineData("input(); os.close(1); time.sleep(120)", "closed its standard output", "keep it open")]
    public void A_fault_fails_the_trial_with_its_cause(string script, string cause, string more)
    {
        using var objective = Script(script);
        var error = Assert.Throws<TrialFailedException>(() =>
        {
            for (var k = 0; k < 10_000; k++)
                objective.Evaluate([k, 0]);
        });
        Assert.Contains(cause, error.Message);
        Assert.Contains(more, error.Message);
        Assert.Same(error, Assert.Throws<TrialFailedException>(() => objective.Evaluate([0, 0])));
    }

    [Theory]
    [InlineData("time.sleep(120)", 2)]
    [InlineData("time.sleep(120)", 100_000)]
    [InlineData("while True: print(' \\n' * 9999)", 2)]
    public void A_program_that_never_answers_times_out(string script, int dimension)
    {
        using var objective = Script(script, seconds: 0.3, dimension: dimension);
        Assert.Contains(
            "no answer within 0.3 s",
            Assert.Throws<TrialFailedException>(() => objective.Evaluate(new double[dimension])).Message
        );
    }

    [Fact]
    public void A_flood_on_standard_error_neither_blocks_nor_is_kept()
    {
        using var objective = Script(
            """
            input(); sys.stderr.write("noise\n" * 3_000_000); print(7)
            input(); sys.exit("\x1b[2Jlast words")
            """
        );
        Assert.Equal(7, objective.Evaluate([0, 0]));
        var message = Assert.Throws<TrialFailedException>(() => objective.Evaluate([1, 1])).Message;
        Assert.EndsWith("noise\n[2Jlast words", message);
        Assert.InRange(message.Length, 1000, 2000);
    }

    [Theory]
    [InlineData("for line in sys.stdin: print(1)", false)]
    [InlineData("input(); print(1); time.sleep(120)", false)]
    [InlineData("input(); os._exit(3)", true)]
    [InlineData("input(); print('?'); time.sleep(120)", true)]
    public void No_process_is_left_behind(string script, bool fails)
    {
        Repository.Require(OperatingSystem.IsLinux(), "needs /proc");
        using (var objective = Script(StartsAChild + script))
            Assert.Equal(fails, Record.Exception(() => objective.Evaluate([0, 0])) is TrialFailedException);

        foreach (var id in File.ReadAllText(folder.PathOf("ids")).Split(' '))
            Assert.True(SpinWait.SpinUntil(() => !IsRunning(id), TimeSpan.FromSeconds(30)), $"process {id} still runs");
    }

    [Fact]
    public void A_program_may_tidy_up_when_its_input_ends()
    {
        using (var objective = Script("for line in sys.stdin: print(1)\nopen('done', 'w').close()"))
            objective.Evaluate([0, 0]);
        Assert.True(File.Exists(folder.PathOf("done")));
    }

    [Fact]
    public void A_missing_program_is_found_out_and_nothing_starts_before_the_first_point()
    {
        Assert.Null(CommandFiles.FindProgram("no-such-simulator", folder.Root));
        Assert.Null(CommandFiles.FindProgram("", folder.Root));
        Assert.Null(CommandFiles.FindProgram(folder.Write("not-executable.py", ""), folder.Root));
        Assert.Equal(Repository.Program("python3"), CommandFiles.FindProgram("python3", folder.Root));

        using var objective = Command(["no-such-simulator"]);
        Assert.Contains(
            "no such program",
            Assert.Throws<TrialFailedException>(() => objective.Evaluate([0, 0])).Message
        );
    }

    [Fact]
    public void The_files_of_a_command_are_the_users_own()
    {
        var simulator = folder.Write("bin/sim.exe", "");
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(simulator, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        string[] files = [folder.Write("sim.py", ""), folder.Write("mesh.dat", "")];

        Assert.Equal(
            files,
            CommandFiles.Of(["python3", "sim.py", "--mesh=mesh.dat", "bin", "/dev/stdin", "", "7"], folder.Root)
        );
        Assert.Equal(files[..1], CommandFiles.Of(["python3", "-m", "sim"], folder.Root));
        Assert.Equal([Path.GetFullPath(simulator)], CommandFiles.Of(["./bin/sim.exe"], folder.Root));
    }

    [Theory]
    [InlineData("  1.5D+03\t-2.5d-1  0.15-102\r", new[] { 1500, -0.25, 0.15e-102 })]
    [InlineData("1.5,2,3", new[] { 1.5, 2, 3 })]
    [InlineData("1, 2", new[] { 1.0, 2 })]
    [InlineData(
        "nan -nan NA Inf -Infinity",
        new[] { double.NaN, double.NaN, double.NaN, double.PositiveInfinity, double.NegativeInfinity }
    )]
    [InlineData("1,5", null)]
    [InlineData("[1] 2.5", null)]
    public void Replies_are_read_as_languages_print_them(string line, double[]? numbers) =>
        Assert.Equal(numbers, CommandReply.Parse(line));

    private static bool IsRunning(string id)
    {
        try
        {
            return !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private CommandObjective Script(
        string script,
        int inequalities = 0,
        int equalities = 0,
        double seconds = 100,
        int dimension = 2
    )
    {
        folder.Write("sim.py", "import os, subprocess, sys, time\n" + script);
        return Command([Repository.Program("python3"), "sim.py"], inequalities, equalities, seconds, dimension);
    }

    private CommandObjective Command(
        string[] command,
        int inequalities = 0,
        int equalities = 0,
        double seconds = 100,
        int dimension = 2
    ) =>
        new(
            new(command, folder.Root)
            {
                Inequalities = inequalities,
                Equalities = equalities,
                ReplyTimeoutSeconds = seconds,
            },
            new Bounds(dimension, -5, 5),
            variables: [],
            maximize: false
        );
}
