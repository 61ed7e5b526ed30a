namespace Workbench.Cli.Tests.Releases;

/// <summary>
/// What users made with a release keeps working. The fixtures were written by that release's own build.
/// </summary>
public sealed class ReleasedFilesTests : IDisposable
{
    private readonly Tool tool = new();

    public static TheoryData<string> Releases => ["1.0.0", "1.1.0"];

    public void Dispose() => tool.Dispose();

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_released_store_gives_the_released_tables_and_is_not_touched(string release)
    {
        Copy(release);
        var store = tool.Bytes("study/results.db");

        tool.Run("export", "study", "--format", "csv", "--out", "tables").Expect(0);

        AssertKeepsColumns("study/trials.csv", "tables/trials.csv");
        AssertKeepsColumns("study/summary.csv", "tables/summary.csv");
        Assert.Equal(store, tool.Bytes("study/results.db"));
    }

    [Fact]
    public void A_report_of_1_1_reproduces_but_for_its_integers_and_is_told_which_release_repeats_those()
    {
        Copy("1.1.0");

        var verdict = tool.Run("reproduce", "study/report.pdf").Expect(1).Out;

        Assert.StartsWith("different: 24 trials at odds with the report; 120 trials", verdict);
        Assert.Contains("Workbench's rule for integer variables changed (engineering/pressure-vessel: ", verdict);
        Assert.Contains("the report's digits are those of Workbench 1.1.0", verdict);
    }

    [Fact]
    public void A_report_of_the_old_arithmetic_is_told_why_it_differs_and_which_release_repeats_it()
    {
        Copy("1.0.0");

        var verdict = tool.Run("reproduce", "study/report.pdf").Expect(1).Out;

        Assert.Contains("the arithmetic changed (system in the report, portable here)", verdict);
        Assert.Contains("the report's digits are those of Workbench 1.0.0", verdict);
    }

    [Fact]
    [Slow]
    public void A_folder_of_1_1_runs_only_its_integers_again()
    {
        Repository.Program("python3");
        Copy("1.1.0");
        File.Copy(tool.Folder.PathOf("study/trials.csv"), tool.Folder.PathOf("released.csv"));

        var study = Run("study").Error;
        Assert.Contains("warning: study.yaml:12: rope: this key is gone", study);
        Assert.Contains("Running 24 trials", study);
        Assert.Contains("Nothing to run: 27", Run("myde").Error);
        Assert.Contains("Nothing to run: 4", Run("simulator").Error);
        AssertKeepsColumns("released.csv", "study/trials.csv", except: "engineering/pressure-vessel");
    }

    [Fact]
    [Slow]
    public void A_folder_of_1_1_that_kept_trials_needs_the_flag_once_more()
    {
        Repository.Program("python3");
        Copy("1.1.0");
        File.Copy(tool.Folder.PathOf("kept/trials.csv"), tool.Folder.PathOf("released.csv"));

        Assert.Contains("--keep-stored", Run("kept", "--dry-run").Error);
        Assert.Contains("Nothing to run: 4", Run("kept", "--keep-stored").Error);
        Assert.Contains("Nothing to run: 4", Run("kept").Error);
        AssertKeepsColumns("released.csv", "kept/trials.csv");
    }

    [Fact]
    [Slow]
    public void Trials_of_the_old_arithmetic_are_never_adopted()
    {
        Copy("1.0.0");
        var lent = tool.Run("run", "study.yaml", "--out", "new", "--reuse", "study", "--no-report").Expect(0);

        var kept = Run("study", "--keep-stored");

        Assert.Contains("study has none of the trials", lent.Error);
        Assert.Matches("96 stored trials of 8 algorithms on .* will be replaced: the arithmetic changed", kept.Error);
        Assert.Matches("24 stored trials .* will be replaced: the arithmetic and .* integer variables", kept.Error);
        Assert.Contains("Running 120 trials", kept.Error);
        tool.AssertSameTables("new", "study");
        Assert.Equal(240L, tool.Sql("study", "SELECT count(*) FROM trials"));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_released_manifest_with_a_program_gives_the_released_trials(string release)
    {
        Repository.Program("python3");
        Copy(release);
        tool.Run("run", "simulator.yaml", "--out", "again", "--no-report").Expect(0);
        AssertKeepsColumns("simulator/trials.csv", "again/trials.csv");
    }

    [Fact]
    public void A_plugin_built_against_the_sdk_of_1_0_gives_its_trials()
    {
        Copy("1.0.0");
        var reproduced = tool.Run("reproduce", "myde/report.pdf", "--plugins", "built/MyDe.dll").Expect(0);
        Assert.StartsWith("identical: 18 trials", reproduced.Out);
    }

    [Fact]
    [Slow]
    public void The_dll_and_the_copied_algorithm_of_1_1_give_their_trials()
    {
        Copy("1.1.0");
        var reproduced = tool.Run("reproduce", "myde/report.pdf", "--plugins", "built", "--plugins", "MyCma.cs");
        Assert.StartsWith("identical: 27 trials", reproduced.Expect(0).Out);
    }

    [Fact]
    public void The_released_template_still_compiles_and_plans()
    {
        Copy("1.0.0");
        var dll = Compiler.Build(
            tool.Folder.PathOf("template/bin/MyDe.dll"),
            tool.Read("template/MyDe.cs"),
            Compiler.Sdk
        );

        Assert.Contains("myde", tool.Run("run", "template/myde.yaml", "--dry-run").Expect(0).Out);
        Assert.StartsWith("identical", tool.Run("reproduce", "myde/report.pdf", "--plugins", dll).Expect(0).Out);
    }

    private Outcome Run(string name, params string[] flags) =>
        tool.Run(["run", $"{name}.yaml", "--out", name, "--no-report", .. flags]).Expect(0);

    private void Copy(string release)
    {
        var folder = Repository.PathOf($"tests/releases/{release}");
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            var copy = tool.Folder.PathOf(Path.GetRelativePath(folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }
    }

    // A later release may add columns, but only after the released ones.
    private void AssertKeepsColumns(string released, string current, string except = null)
    {
        var before = tool.Read(released).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var now = tool.Read(current).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(before.Length, now.Length);
        var rows = before.Zip(now).Where(row => !row.First.Split(',').Contains(except));
        Assert.All(rows, row => Assert.StartsWith(row.First + ",", row.Second + ","));
    }
}
