using System.Text.RegularExpressions;

namespace Workbench.Cli.Tests.Releases;

/// <summary>Results from before checks were counted and integer values had equal shares of the box.</summary>
[Slow]
public sealed class CorrectedRulesTests : IDisposable
{
    private const string FreeChecks = "The budget did not count them";

    private readonly Tool tool = new();

    public CorrectedRulesTests()
    {
        Directory.CreateDirectory(tool.Folder.PathOf("study"));
        foreach (var file in new[] { "study.yaml", "study/results.db", "study/report.pdf", "study/trials.csv" })
            File.Copy(Repository.PathOf($"tests/releases/rules/{file}"), tool.Folder.PathOf(file));
    }

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Only_the_touched_trials_run_again_and_none_of_them_is_kept()
    {
        var released = tool.Rows("study/trials.csv");

        var run = tool.Run("run", "study.yaml", "--out", "study", "--no-report", "--keep-stored").Expect(0);
        tool.Run("run", "study.yaml", "--out", "fresh", "--no-report").Expect(0);

        Assert.Contains(
            "2 stored trials of redrawing on fenced will be replaced: Workbench's rule for the checks",
            run.Error
        );
        Assert.Contains(
            "4 stored trials of plain, redrawing on whole will be replaced: Workbench's rule for integer",
            run.Error
        );
        Assert.Contains("Running 6 trials", run.Error);
        Assert.DoesNotContain("Replaying", run.Error);
        Assert.DoesNotContain(FreeChecks, Unwrapped(run));
        tool.AssertSameTables("fresh", "study");
        Assert.All(released.Zip(tool.Rows("fresh/trials.csv")), rows =>
        {
            var isTouched = rows.First is [_, "whole", ..] or ["redrawing", "fenced", ..];
            Assert.Equal(isTouched, !rows.First.SequenceEqual(rows.Second.Take(rows.First.Length)));
        });
    }

    [Fact]
    public void An_old_store_keeps_its_warning_and_a_join_says_where_the_rules_differ()
    {
        tool.Run("run", "study.yaml", "--out", "fresh", "--no-report").Expect(0);

        var joined = Unwrapped(tool.Run("report", "fresh", "study", "--out", "joined").Expect(0));

        Assert.Contains(FreeChecks, Unwrapped(tool.Run("report", "study", "--out", "old").Expect(0)));
        Assert.Matches(@"warning: redrawing \(study\) made [\d,]+ constraint checks", joined);
        Assert.Matches("Left out, as only one side gave each integer value an equal share[^:]*: whole in 2-D", joined);
    }

    [Fact]
    public void Reproduce_names_the_rule_and_the_release()
    {
        var verdict = Unwrapped(tool.Run("reproduce", "study/report.pdf").Expect(1));

        Assert.StartsWith("different: 6 trials at odds with the report; 16 trials", verdict);
        Assert.Contains("outside the budget in the report, counted as evaluations here", verdict);
        Assert.Contains("the report's digits are those of Workbench 1.1.0", verdict);
    }

    private static string Unwrapped(Outcome outcome) => Regex.Replace(outcome.Out, @"\s+", " ");
}
