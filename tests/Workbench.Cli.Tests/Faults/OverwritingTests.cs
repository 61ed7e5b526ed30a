using Workbench.Core.Files;
using Workbench.Publishing;
using Workbench.Store;

namespace Workbench.Cli.Tests;

public sealed class OverwritingTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void A_run_into_an_import_is_refused()
    {
        tool.CopyCase("run-replaces-import");
        tool.Run("import", "runs.csv", "--out=out", "--no-report").Expect(0);
        var store = tool.Bytes("out/results.db");

        Assert.Contains("holds imported results", tool.Run("run", "exp.yaml", "--out=out").Expect(2).Error);
        Assert.Equal(store, tool.Bytes("out/results.db"));
    }

    [Theory]
    [InlineData("run m.yaml")]
    [InlineData("run m.yaml --shard=1/2")]
    [InlineData("submit m.yaml --dry-run")]
    [InlineData("merge old")]
    [InlineData("report old")]
    [InlineData("import old.csv")]
    [Slow]
    public void No_command_writes_over_a_users_own_files(string command)
    {
        tool.Write("m.yaml", SmallRuns.Small);
        File.WriteAllBytes(
            tool.Write("old/results.db", ""),
            File.ReadAllBytes(Repository.PathOf("tests/stores/format-1/results.db"))
        );
        tool.Write("old.csv", "algorithm,objective,dimension,run,best\na,f,2,1,0.5\n");
        string[] own = [tool.Write("mine/report.pdf", "mine"), tool.Write("mine/trials.csv", "mine")];

        var refusal = tool.Run([.. command.Split(' '), "--out=mine"]).Expect(2).Error;

        Assert.Matches("trials.csv: is in the way.*\\n.*report.pdf: is in the way", refusal);
        Assert.Equal(own, Directory.GetFileSystemEntries(tool.Folder.PathOf("mine")).Order());
        Assert.All(own, file => Assert.Equal("mine", File.ReadAllText(file)));
    }

    [Fact]
    public void Files_of_other_names_and_a_folder_that_had_results_are_no_obstacle()
    {
        tool.Write("out/notes.csv", "mine");
        FolderClaim.Check(tool.Folder.PathOf("out"));

        tool.Write("out/summary.csv", "whose?");
        Assert.Throws<InputException>(() => FolderClaim.Check(tool.Folder.PathOf("out")));

        FolderLock.Take(tool.Folder.PathOf("out")).Dispose();
        FolderClaim.Check(tool.Folder.PathOf("out"));
    }

    [Fact]
    [Slow]
    public void Another_manifests_tables_and_report_are_moved_aside_but_not_those_of_an_edit()
    {
        tool.CopyCase("same-file-name");
        Run("paper1");
        tool.Write("reports/exp/report.pdf", "the first");
        var first = tool.Read("reports/exp/trials.csv");

        Assert.Contains($"another manifest, {Path.Combine("paper1", "exp.yaml")}.", Run("paper2"));
        Assert.Equal(first, tool.Read("reports/exp/displaced/1/trials.csv"));
        Assert.Equal("the first", tool.Read("reports/exp/displaced/1/report.pdf"));
        Assert.False(tool.Has("reports/exp/report.pdf"));

        tool.Write("paper2/exp.yaml", tool.Read("paper1/exp.yaml"));
        Assert.DoesNotContain("another manifest", Run("paper2"));
        Assert.False(tool.Has("reports/exp/displaced/2"));

        string Run(string paper) => tool.Run("run", $"{paper}/exp.yaml", "--no-report", "--in-process").Expect(0).Error;
    }

    [Fact]
    [Slow]
    public void A_file_system_without_locks_gets_a_warning()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "Windows always locks");
        tool.Write("m.yaml", "runs: 1\nbudget: 5\nalgorithms: random\nobjectives: sphere");
        Assert.True(FolderLock.WorksIn(tool.Folder.Root));

        // The runtime then behaves as it does where flock fails.
        tool.Environment["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1";

        Assert.Contains("has no locks", tool.Run("run", "m.yaml", "--no-report", "--in-process").Expect(0).Error);
    }
}
