using Workbench.Core.Records;
using Workbench.Store;

namespace Workbench.Cli.Tests;

[Slow]
public sealed class MigrationKillTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    /// <summary>strace kills the tool before the commit writes the store, half way, and after.</summary>
    [Fact]
    public void A_kill_during_the_migration_leaves_format_1_whole()
    {
        var strace = Repository.Program("strace");
        var format1 = File.ReadAllBytes(Repository.PathOf("tests/stores/format-1/results.db"));
        var store = tool.Write("out/results.db", "");
        File.WriteAllBytes(store, format1);
        var before = Trials();

        foreach (var (call, nth) in ((string, int)[])[("pwrite64", 1), ("pwrite64", 2), ("fsync", 1)])
        {
            string[] kill = ["-f", "-o", "log", "-P", store, "-e", $"inject={call}:signal=KILL:when={nth}"];
            tool.RunProgram(strace, [.. kill, Tool.Executable, "merge", "out", "--no-report"]).Expect(137);

            Assert.NotEmpty(tool.Bytes("out/results.db-journal"));
            Assert.Equal((call, nth) == ("pwrite64", 1), format1.SequenceEqual(tool.Bytes("out/results.db")));
            Assert.Equal(before, Trials());
            Assert.Equal(format1, tool.Bytes("out/results.db"));
        }

        tool.Run("merge", "out", "--no-report").Expect(1);
        Assert.Equal(3L, tool.Sql("out", "PRAGMA user_version"));
        Assert.Equal(before, Trials());
    }

    private IReadOnlyList<TrialRecord> Trials()
    {
        using var store = StoreReader.Open(tool.Folder.PathOf("out"));
        return store.Results.Trials;
    }
}
