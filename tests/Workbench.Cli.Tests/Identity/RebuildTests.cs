using Workbench.Store;

namespace Workbench.Cli.Tests.Identity;

/// <summary>What becomes of stored trials when a user's code changes.</summary>
public sealed class RebuildTests : IDisposable
{
    private const string Manifest = """
        runs: 4
        budget: 20
        plugins: Mine.dll
        algorithms: random
        objectives: [left, right]
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void Keep_stored_keeps_what_repeats_and_replaces_what_does_not()
    {
        Build("x[0]", "x[0]");
        Run();
        Build("Math.Abs(x[0])", "2 * x[0]");

        var told = Run("--dry-run").Error;
        Assert.Contains(
            "8 stored trials of random on left, right will be replaced: the objective's code changed",
            told
        );
        Assert.Contains("--keep-stored", told);

        var kept = Run("--keep-stored").Error;
        Assert.Contains("the stored trials of right are not kept: 1 of 1 came out otherwise", kept);
        Assert.Contains("4 stored trials of random on right will be replaced", kept);
        Assert.Contains("Running 4 trials; 4 already stored", kept);

        var later = Run();
        Assert.Contains("Nothing to run", later.Error);
        Assert.Contains("Stored trials of left were kept when Mine was rebuilt", later.Out);
        Assert.DoesNotContain("Stored trials of right", later.Out);

        // Another folder would take the kept trials without that note.
        Assert.Contains("Reusing 4 trials", Run("--out", "other", "--reuse", "reports/m").Error);
        tool.AssertSameTables("other", "reports/m");
    }

    [Fact]
    [Slow]
    public void Keep_stored_forgives_a_comment_in_a_script()
    {
        var manifest = tool.WithScript("s");
        tool.Run("run", manifest, "--no-report").Expect(0);
        tool.Write("s/model.sh", "# A comment.\n" + tool.Read("s/model.sh"));

        var kept = tool.Run("run", manifest, "--no-report", "--keep-stored").Expect(0);

        Assert.Contains("Stored trials of model were kept when its files changed", kept.Out);
        Assert.Equal(12 + 2, tool.Read("s/calls").Length);
    }

    [Fact]
    [Slow]
    public void Keep_stored_forgives_a_comment_in_a_program_that_is_an_algorithm()
    {
        Repository.Program("sh");
        const string Script = "read -r task; while echo '? 1 2'; do read -r answer || exit 0; done";
        tool.Write("mine.sh", Script);
        tool.Write(
            "p.yaml",
            "runs: 3\nbudget: 2\ndimensions: 2\nalgorithms: [{command: [sh, mine.sh]}]\nobjectives: sphere"
        );
        tool.Run("run", "p.yaml", "--no-report", "--in-process").Expect(0);
        tool.Write("mine.sh", "# A comment.\n" + Script);

        var kept = tool.Run("run", "p.yaml", "--no-report", "--in-process", "--keep-stored").Expect(0);

        Assert.Contains("Replaying 1 stored trial of mine.sh", kept.Error);
        Assert.Contains("Nothing to run: 3", kept.Error);
    }

    [Fact]
    [Slow]
    public void Old_trials_are_reported_until_the_new_ones_are_in()
    {
        Build("x[0]", "x[0]");
        Run();
        var old = tool.Read("reports/m/trials.csv");
        Build("x[0] + 1", "x[0] + 1");
        Run("--shard", "1/2");
        tool.Run("merge", "reports/m", "--no-report").Expect(1);

        var exported = tool.Run("export", "reports/m", "--format", "csv", "--out", "old").Expect(0);
        Assert.Contains("still lacks 4 replacements", exported.Error);
        Assert.Equal(old, tool.Read("old/trials.csv"));
        tool.Run("export", "reports/m", "--format", "csv", "--out", "new", "--unfinished").Expect(0);
        Assert.Equal(4, tool.Rows("new/trials.csv").Length);

        Run();
        using var store = StoreReader.Open(tool.Folder.PathOf("reports/m"), preferReplaced: true);
        Assert.Equal(8, store.Results.Trials.Count(trial => trial.Best >= 1));
    }

    private Outcome Run(params string[] flags) =>
        tool.Run(["run", tool.Write("m.yaml", Manifest), "--no-report", "--in-process", .. flags]).Expect(0);

    private void Build(string left, string right) =>
        Compiler.Build(
            tool.Folder.PathOf("Mine.dll"),
            [Compiler.Objective("left", left), Compiler.Objective("right", right).Replace("Tested", "Other")],
            Microsoft.CodeAnalysis.OutputKind.DynamicallyLinkedLibrary,
            Compiler.Sdk
        );
}
