using System.Globalization;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace Workbench.Cli.Tests;

/// <summary>Programs as algorithms, from the manifest to the report.</summary>
[Slow]
public sealed class ProgramTests : IDisposable
{
    private const string Manifest = """
        runs: 2
        budget: 50
        dimensions: 2
        algorithms: [pso, {label: mine, command: [python3, -S, a.py], outside: clip, parameters: {n: [1, 2]}}]
        objectives: sphere
        """;

    private readonly Tool tool = new();

    public ProgramTests()
    {
        Repository.Program("python3");
        var page = File.ReadAllText(Repository.PathOf("docs/programs.md"));
        tool.Write("a.py", Regex.Match(page, "```python\n(.*?)```", RegexOptions.Singleline).Groups[1].Value);
        tool.Write("m.yaml", Manifest);
    }

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_three_examples_spend_their_budgets_and_come_near_the_optimum()
    {
        Repository.Program("octave-cli");
        BuildExamples();
        tool.Environment["PATH"] = FolderOfSciPy() + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        var small = tool.Read("rivals.yaml").Replace("runs: 10", "runs: 1").Replace("[5]", "[2]");
        tool.Write("m.yaml", small.Replace(", shifted/rastrigin, rosenbrock", ""));

        tool.Run("run", "m.yaml", "--out=out", "--no-report", "--workers=1").Expect(0);

        // Random search would be left with an error near 6.
        var rows = tool.Rows("out/trials.csv");
        Assert.Equal(
            ["lshade", "SciPy DE (popsize=10)", "SciPy DE (popsize=15)", "Octave PSO", "(1+1)-ES in C"],
            rows.Select(row => row[0])
        );
        Assert.All(rows, row => Assert.InRange(double.Parse(row[9], CultureInfo.InvariantCulture), 0, 1e-3));
        Assert.Equal(["2000", "2000"], rows[^2..].Select(row => row[7]));
    }

    [Fact]
    public void It_resumes_reports_its_clipping_and_reproduces_only_with_consent()
    {
        string[] run = ["run", "m.yaml", "--out=out", "--workers=1"];
        string[] reproduce = ["reproduce", "out/report.pdf", "--workers=1"];
        tool.Run(run).Expect(0);

        using (var pdf = PdfDocument.Open(tool.Folder.PathOf("out/report.pdf")))
        {
            var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
            Assert.Contains("asked for outside the box was clipped", text);
            Assert.Contains("points outside the box were clipped to it", text);
        }
        Assert.DoesNotContain("to run:", tool.Run([.. run, "--dry-run", "--verbose"]).Expect(0).Error);
        Assert.Contains("--command 'mine=python3 a.py …'", tool.Run(reproduce).Expect(2).Error);
        tool.Run([.. reproduce, "--command", "python3 -S a.py"]).Expect(0);

        tool.Write("a.py", tool.Read("a.py").Replace("task[\"seed\"]", "1 + task[\"seed\"]"));

        var other = tool.Run([.. reproduce, "--command", "python3 -S a.py"]).Expect(1).Out;
        Assert.Contains("the algorithm's files changed (mine (n=1): ", other);
        var reasons = tool.Run([.. run, "--no-report", "--verbose"]).Expect(0).Error;
        Assert.Contains("2 trials of mine (n=2) on sphere: the algorithm's files changed", reasons);
        Assert.DoesNotContain("trials of pso", reasons);
    }

    [Fact]
    public void A_timeout_ends_the_program()
    {
        Repository.Require(OperatingSystem.IsLinux(), "needs /proc");
        tool.Write("m.yaml", "runs: 1\ntimeout: 5\nalgorithms: [{command: [sh, a.sh]}]\nobjectives: sphere");
        tool.Write("a.sh", "echo $$ > id; exec sleep 600");

        var run = tool.Run("run", "m.yaml", "--no-report").Expect(1);

        Assert.Contains("ran past the timeout", run.Error);
        var command = $"/proc/{tool.Read("id").Trim()}/exe";
        Tool.WaitUntil(() => !File.Exists(command) || tool.RunProgram("readlink", command).ExitCode != 0);
    }

    [Fact]
    public void Check_takes_a_manifest_and_gives_advice_that_fits_a_program()
    {
        // It asks for a point outside the box, and then for one that follows from its seed.
        const string Script = """
            read task; rest=${task#*:}; size=${rest%%,*}
            echo '?' $(seq 6 $((5 + size))); read value
            set -- $(echo "$task" | cksum); echo '?' $(yes 0.$1 | head -n $size)
            """;
        tool.Write("a.sh", Script);
        tool.Write("bad.yaml", "algorithms: [{command: [sh, a.sh]}]\nobjectives: sphere");
        tool.Write("clip.yaml", "algorithms: [pso, {command: [sh, a.sh], outside: clip}]\nobjectives: sphere");

        var outside = tool.Run("check", "bad.yaml").Expect(1).Out;
        var clipped = tool.Run("check", "clip.yaml").Expect(1).Out;

        Assert.Matches("^a.sh\n  FAIL  box .*x1 = 6, outside.*\n +mend: .*outside: clip", outside);
        Assert.Matches("(?s)^a.sh\n.*ok    box .*FAIL  progress.*mend: see that it minimises", clipped);
    }

    [Fact]
    public void A_semicolon_in_a_command_does_not_cut_what_check_says()
    {
        tool.Write("m.yaml", "algorithms: [{command: [sh, -c, 'set -f; echo ? 9 9 9 9 9']}]\nobjectives: sphere");

        Assert.Matches(@"FAIL  box .*-f; echo.*x1 = 9, outside \[-5, 5]", tool.Run("check", "m.yaml").Expect(1).Out);
    }

    private void BuildExamples()
    {
        string[] files = ["rivals.yaml", "scipy_de.py", "swarm.m", "one_plus_one.c"];
        foreach (var name in files)
            tool.Write(name, File.ReadAllText(Repository.PathOf($"experiments/programs/{name}")));
        tool.RunProgram(Repository.Program("gcc"), "-O2", "one_plus_one.c", "-o", "one_plus_one", "-lm").Expect(0);
    }

    // The first python3 on PATH need not be the one for which the system installs SciPy.
    private string FolderOfSciPy()
    {
        var python = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "python3"))
            .FirstOrDefault(path => File.Exists(path) && tool.RunProgram(path, "-c", "import scipy").ExitCode == 0);
        Repository.Require(python is not null, "needs a python3 with SciPy on PATH");
        return Path.GetDirectoryName(python);
    }
}
