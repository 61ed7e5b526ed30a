using System.Text.RegularExpressions;
using Workbench.Core.Records;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Cli.Tests;

public sealed class ContainmentTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("throw", "failed", "threw InvalidOperationException in Saboteur.Begin")]
    [InlineData("overflow", "failed", "overflowed its stack")]
    [InlineData("exit", "failed", "ended its process with exit code 0")]
    [InlineData("abort", "failed", "giving up")]
    [InlineData("throw-on-thread", "failed", "the sky fell")]
    [InlineData("eat-memory", "failed", "more memory than the cap")]
    [InlineData("eat-native-memory", "failed", "more memory than the cap")]
    [InlineData("hang", "timeout", "ran past the timeout of 10 s")]
    [InlineData("flood-for-ever", "timeout", "ran past the timeout of 10 s")]
    [Long]
    public void A_fault_costs_only_its_own_trial(string sabotage, string status, string cause)
    {
        var timeout = status == "timeout" ? "timeout: 10" : "";
        Manifest($"runs: 4\nmemory: 200\n{timeout}", $"by: {sabotage}, after: 2");

        tool.Run("run", "m.yaml", "--no-report", "--workers=1").Expect(1);

        using var store = StoreReader.Open(tool.Folder.PathOf("reports/m"));
        var failed = store.Results.Trials.Where(trial => trial.Status != TrialStatus.Ok).ToList();
        Assert.Equal(8, store.Results.Trials.Count);
        Assert.Equal(3, Assert.Single(failed).Slot.Run);
        Assert.Single(Saboteurs());
        Assert.Equal(("saboteur", status), (failed[0].Slot.Algorithm, failed[0].Status.ToText()));
        Assert.Contains(cause, failed[0].Message);
    }

    [Fact]
    public void A_death_among_short_trials_that_were_sent_ahead_is_blamed_on_one_and_loses_none()
    {
        Manifest("runs: 100", "by: exit, after: 29");

        tool.Run("run", "m.yaml", "--no-report", "--workers=1").Expect(1);

        using var store = StoreReader.Open(tool.Folder.PathOf("reports/m"));
        Assert.Equal(3, Saboteurs().Length);
        Assert.Equal(3, store.Results.Trials.Count(trial => trial.Status == TrialStatus.Failed));
        Assert.Equal(197, store.Results.Trials.Count(trial => trial.Status == TrialStatus.Ok));
    }

    [Fact]
    public void A_flood_of_output_reaches_neither_the_results_nor_the_terminal()
    {
        Manifest("runs: 2", "by: flood");

        var run = tool.Run("run", "m.yaml", "--no-report").Expect(0);

        Assert.NotEmpty(Saboteurs());
        Assert.InRange(run.Out.Length + run.Error.Length, 1, 5000);
    }

    [Fact]
    [Slow]
    public void The_report_shows_the_cause_and_a_command_that_replays_the_trial()
    {
        Manifest("runs: 4", "by: throw");

        var run = tool.Run("run", "m.yaml").Expect(1);

        var replay = Regex.Match(run.Error, "replay: workbench (.*)").Groups[1].Value.Trim();
        using (var pdf = UglyToad.PdfPig.PdfDocument.Open(tool.Folder.PathOf("reports/m/report.pdf")))
        {
            var text = string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
            Assert.Contains("threwInvalidOperationException", text);
            Assert.Contains(replay.Replace(" ", ""), text);
        }
        Assert.Contains("the sky fell", tool.Run(replay.Split(' ')).Expect(1).Error);
    }

    [Fact]
    [Long]
    public void A_plugin_that_always_fails_is_given_up_and_the_bytes_do_not_depend_on_when()
    {
        Manifest("runs: 100", "by: throw");

        tool.Run("run", "m.yaml", "--no-report", "--workers=1", "--out=one").Expect(1);

        // Its own sample, and its half of the objective's.
        Assert.InRange(Saboteurs().Length, GiveUpRule.SampleSize, GiveUpRule.SampleSize * 3 / 2);
        tool.Run("run", "m.yaml", "--no-report", "--workers=3", "--out=three").Expect(1);

        Assert.Equal(tool.Read("one/trials.csv"), tool.Read("three/trials.csv"));
        Assert.All(tool.Rows("one/trials.csv"), row => Assert.Equal(row[0] == "sound", row[6] == "ok"));
    }

    [Fact]
    [Slow]
    public void An_objective_that_always_fails_takes_no_other_problem_with_it()
    {
        tool.Write(
            "m.yaml",
            $"runs: 20\nbudget: 100\nplugins: '{Tool.TestPlugin("Misbehaving")}'\n"
                + $"algorithms: [sound, pso]\nobjectives: [faulty/throwing, bowl]"
        );

        tool.Run("run", "m.yaml", "--no-report").Expect(1);

        Assert.All(tool.Rows("reports/m/trials.csv"), row => Assert.Equal(row[1] == "bowl", row[6] == "ok"));
    }

    [Fact]
    [Long]
    public void Failed_trials_stay_failed_until_they_are_retried()
    {
        var trigger = tool.Write("trigger", "");
        Manifest("runs: 12", $"by: throw, while-exists: '{trigger}'");
        tool.Run("run", "m.yaml", "--no-report").Expect(1);
        File.Delete(trigger);

        Assert.Contains("Nothing to run", tool.Run("run", "m.yaml", "--no-report").Expect(1).Error);
        Assert.Contains(
            "Running 12 trials; 12 already",
            tool.Run("run", "m.yaml", "--no-report", "--retry-failed").Expect(0).Error
        );
    }

    [Fact]
    public void No_worker_or_child_of_one_outlives_a_killed_parent()
    {
        Repository.Require(OperatingSystem.IsLinux(), "needs /proc");
        Manifest("runs: 2\nverify: false", "by: spawn-and-hang");
        var parent = tool.Start(Tool.Executable, "run", "m.yaml", "--workers=2");
        Tool.WaitUntil(() => Saboteurs().Length == 4);
        Assert.All(Saboteurs(), process => Assert.True(IsAlive(process)));

        parent.Kill(entireProcessTree: false);

        Tool.WaitUntil(() => !Saboteurs().Any(IsAlive));
        Tool.Finish(parent).Expect(137);
    }

    [Fact]
    public void A_plugin_rebuilt_during_a_run_stops_it_rather_than_mix_two_builds()
    {
        // The first trial swaps the DLL and ends its worker, so the next worker meets the new build.
        var dll = tool.Folder.PathOf("p/Swap.dll");
        var next = tool.Folder.PathOf("next/Swap.dll");
        var swap = $$"""
            double Swap() { System.IO.File.Move(@"{{next}}", @"{{dll}}", true); Environment.Exit(3); return 1; }
            """;
        Compiler.Build(dll, Compiler.Objective("swap", "Swap()", swap), Compiler.Sdk);
        Compiler.Build(next, Compiler.Objective("swap", "2"), Compiler.Sdk);
        tool.Write("m.yaml", "runs: 3\nbudget: 5\nplugins: p\nalgorithms: random\nobjectives: swap");

        Assert.Contains("Swap.dll changed during the run", tool.Run("run", "m.yaml", "--workers=1").Expect(1).Error);
        Assert.DoesNotContain(TrialStatus.Ok, StoreReader.FinishedIn(tool.Folder.PathOf("reports/m")).Values);
    }

    private static bool IsAlive(string process)
    {
        try
        {
            return !File.ReadAllText($"/proc/{process}/stat").Contains(") Z ");
        }
        catch (IOException)
        {
            return false;
        }
    }

    private string[] Saboteurs() => [.. Directory.GetFiles(tool.Folder.PathOf("log")).Select(Path.GetFileName)];

    private void Manifest(string settings, string parameters) =>
        tool.Write(
            "m.yaml",
            $$"""
            {{settings}}
            budget: 300
            plugins: '{{Tool.TestPlugin("Misbehaving")}}'
            algorithms:
              - { id: saboteur, parameters: { {{parameters}}, log: '{{Directory.CreateDirectory(
                tool.Folder.PathOf("log")
            ).FullName}}' } }
              - sound
            objectives: bowl
            """
        );
}
