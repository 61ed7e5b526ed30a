using Workbench.Store;

namespace Workbench.Cli.Tests.Identity;

/// <summary>What becomes of stored trials when a user's code changes.</summary>
public sealed class RebuildTests : IDisposable
{
    private const string Manifest = """
        runs: 25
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
            "50 stored trials of random on left, right will be replaced: the objective's code changed",
            told
        );
        Assert.Contains("--keep-stored", told);

        var kept = Run("--keep-stored").Error;
        Assert.Contains("the stored trials of right are not kept: 20 of 20 came out otherwise", kept);
        Assert.Contains("5 stored trials of random on right will be replaced", kept);
        Assert.Contains("Running 5 trials; 45 already stored", kept);

        var later = Run();
        Assert.Contains("Nothing to run", later.Error);
        Assert.Contains("Stored trials of left were kept after an edit, as a replayed sample of 20", later.Out);
        Assert.DoesNotContain("Stored trials of right", later.Out);

        // The note travels with the trials.
        var other = Run("--out", "other", "--reuse", "reports/m");
        Assert.Contains("Reusing 50 trials", other.Error);
        Assert.Contains("Stored trials of left were kept", other.Out);
        Run("--out", "fresh");
        tool.AssertSameTables("fresh", "reports/m");
        tool.AssertSameTables("other", "reports/m");
    }

    [Fact]
    [Slow]
    public void Keep_stored_forgives_a_comment_in_a_script()
    {
        var manifest = tool.WithScript("s");
        tool.Write("s/m.yaml", tool.Read("s/m.yaml").Replace("runs: 6", "runs: 12\nverify: false"));
        tool.Run("run", manifest, "--no-report").Expect(0);
        tool.Write("s/model.sh", "# A comment.\n" + tool.Read("s/model.sh"));

        var kept = tool.Run("run", manifest, "--no-report", "--keep-stored").Expect(0);

        Assert.Contains("Stored trials of model were kept after an edit", kept.Out);
        Assert.Equal(24 + 20, tool.Read("s/calls").Length);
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

        Assert.Contains("Replaying 3 stored trials of mine.sh", kept.Error);
        Assert.Contains("Nothing to run: 3", kept.Error);
    }

    [Fact]
    [Long]
    public void Keep_stored_keeps_the_trials_of_a_new_parameter_with_a_neutral_default_but_not_of_a_new_setting()
    {
        const string Source = """
            using Workbench.Sdk;
            [Algorithm("mine")]
            public class Mine : IAlgorithm
            {
                /**/
                public void Run(Search search) => search.Evaluate(search.RandomPopulation(10));
            }
            """;
        Outcome Keep(string more) =>
            tool.Run(
                    "run",
                    tool.Write("p.yaml", "runs: 30\nplugins: Mine.dll\nalgorithms: mine\nobjectives: sphere\n" + more),
                    "--no-report",
                    "--in-process",
                    "--keep-stored"
                )
                .Expect(0);
        Compiler.Build(tool.Folder.PathOf("Mine.dll"), Source, Compiler.Sdk);
        Keep("");

        Compiler.Build(
            tool.Folder.PathOf("Mine.dll"),
            Source.Replace("/**/", "[Parameter(\"extra\")] public double Extra { get; set; }"),
            Compiler.Sdk
        );
        Assert.Contains("Stored trials of mine were kept", Keep("").Out);

        // No trial would differ, but only because none spends its budget.
        Assert.Contains("Running 30 trials", Keep("budget: 500").Error);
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
        Assert.Contains("still lacks 25 replacements", exported.Error);
        Assert.Equal(old, tool.Read("old/trials.csv"));
        tool.Run("export", "reports/m", "--format", "csv", "--out", "new", "--unfinished").Expect(0);
        Assert.Equal(25, tool.Rows("new/trials.csv").Length);

        Run();
        using var store = StoreReader.Open(tool.Folder.PathOf("reports/m"), preferReplaced: true);
        Assert.Equal(50, store.Results.Trials.Count(trial => trial.Best >= 1));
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
