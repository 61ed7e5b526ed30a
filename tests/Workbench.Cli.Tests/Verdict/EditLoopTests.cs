namespace Workbench.Cli.Tests.Verdict;

/// <summary>Neutral edits, which only throw some random numbers away, run one after another in one folder.</summary>
[Slow]
public sealed class EditLoopTests : IDisposable
{
    private readonly Tool tool = new();

    public EditLoopTests() =>
        File.Copy(Repository.Case("verdict/edit-and-rerun/Mine.cs"), tool.Folder.PathOf("Mine.cs"));

    public void Dispose() => tool.Dispose();

    [Fact]
    [Long]
    public void The_versions_are_counted_and_listed_and_a_confirmation_stands_until_the_next_edit()
    {
        Assert.DoesNotContain("versions", Run(edit: 13, "--no-report").Headline);
        Run(edit: 14, "--no-report");
        var third = Run(edit: 15);
        var seeds = Seeds();
        Assert.Contains("3 versions of mine were tried on these seeds", third.Pages()[0]);

        var confirmed = Run(edit: 15, "--confirm");

        Assert.StartsWith("The tests find no difference", confirmed.Headline);
        Assert.Contains("This is confirmation 1", confirmed.Pages()[0]);
        Assert.Empty(Seeds().Intersect(seeds));
        Assert.StartsWith(
            "identical: 720 trials",
            tool.Run("reproduce", "out/report.pdf", "--plugins", "Mine.cs").Expect(0).Out
        );
        Assert.Equal(confirmed.Headline, Run(edit: 15, "--no-report").Headline);

        Assert.Contains("4 versions of mine", Run(edit: 16, "--no-report").Headline);
        Assert.Equal(seeds, Seeds());
        var history = tool.Run("history", "out").Expect(0).Out;
        Assert.Matches(@"\n  4 \* .* edit = 16 +0\.\d\d +[\d.]+ \(.*\) +0\.\d\d +[\d.]+ \(", history);
        Assert.Matches(@"\n  confirmation 1 .* version 3 on a fresh seed", history);
    }

    [Fact]
    public void A_confirmation_needs_a_candidate()
    {
        tool.Write("m.yaml", "algorithms: [pso, jade]\nobjectives: sphere");

        Assert.Contains("add 'candidate'", tool.Run("run", "m.yaml", "--confirm").Expect(2).Error);
    }

    [Fact]
    public void A_confirmation_that_was_killed_resumes_on_its_seed()
    {
        tool.Write(
            "f.sh",
            "while read x; do [ -e hold ] && touch held && sleep 600; echo $x | tr -d - | cut -d' ' -f1; done"
        );
        tool.Write(
            "m.yaml",
            """
            runs: 2
            budget: 20
            dimensions: [1]
            candidate: pso
            algorithms: [pso, random]
            objectives: [{ label: f, command: [sh, f.sh], bounds: [-1, 1] }]
            """
        );
        Repository.Program("sh");
        tool.Write("hold", "");
        using var killed = tool.Start(Tool.Executable, "run", "m.yaml", "--out=out", "--confirm");
        var announced = killed.StandardError.ReadLine();
        Tool.WaitUntil(() => File.Exists(tool.Folder.PathOf("held")));
        killed.Kill(entireProcessTree: true);
        killed.WaitForExit();
        File.Delete(tool.Folder.PathOf("hold"));

        var resumed = tool.Run("run", "m.yaml", "--out=out", "--confirm", "--no-report").Expect(0);

        Assert.StartsWith("Confirmation 1 of this folder", announced);
        Assert.StartsWith(announced, resumed.Error);
    }

    private List<string> Seeds() => [.. tool.Rows("out/trials.csv").Select(row => row[5])];

    private Verdicts Run(int edit, params string[] flags)
    {
        var manifest = File.ReadAllText(Repository.Case("verdict/edit-and-rerun/m.yaml"));
        tool.Write("m.yaml", manifest.Replace("edit: 15", $"edit: {edit}"));
        return new Verdicts(tool, "out", tool.Run(["run", "m.yaml", "--out=out", .. flags]).Expect(0).Out);
    }
}
