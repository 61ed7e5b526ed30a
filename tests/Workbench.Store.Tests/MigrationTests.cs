using Workbench.Core.Records;

namespace Workbench.Store.Tests;

public sealed class MigrationTests : IDisposable
{
    private const string GivenUp = "not run: pso was given up after 8 or more of its trials failed and none succeeded";

    private readonly TempFolder folder = new();

    public MigrationTests()
    {
        File.WriteAllBytes(StorePath, File.ReadAllBytes(Repository.PathOf("tests/stores/format-1/results.db")));
        Sql($"UPDATE main.trials SET message = '{GivenUp}' WHERE key = (SELECT key FROM plan WHERE position = 6)");
    }

    private string StorePath => folder.PathOf("results.db");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Format_1_reads_the_same_before_and_after_its_migration()
    {
        var before = Contents();

        using (var store = StoreWriter.Open(folder.Root))
            store.Add([]);

        Assert.Equal(3L, Sql("PRAGMA user_version"));
        Assert.Equal(before, Contents());
        Assert.Equal(GivenUp, Assert.Single(before, row => row.Trial.Cause == TrialCause.NotRun).Trial.Message);
    }

    [Fact]
    public void Format_2_reads_the_same_before_and_after_its_migration()
    {
        File.WriteAllBytes(StorePath, File.ReadAllBytes(Repository.PathOf("tests/releases/1.1.0/study/results.db")));
        var before = Contents();

        using (var store = StoreWriter.Open(folder.Root))
            store.Add([]);

        Assert.Equal((3L, 120), (Sql("PRAGMA user_version"), before.Count));
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_migrated_store_has_the_tables_of_a_new_one()
    {
        const string Layout =
            "SELECT group_concat(t.name || '.' || c.name || ' ' || c.type ORDER BY t.name, c.cid) "
            + "FROM sqlite_schema t, pragma_table_info(t.name) c";
        using (var store = StoreWriter.Open(folder.Root))
            store.Add([]);
        StoreWriter.Open(folder.PathOf("new")).Dispose();
        using var made = StoreConnection.Open(folder.PathOf("new"), create: false);

        Assert.Equal(Assert.IsType<string>(made.Execute(Layout)), Sql(Layout));
    }

    [Fact]
    public void A_write_that_fails_takes_the_migration_back_with_it()
    {
        var before = File.ReadAllBytes(StorePath);
        using var store = StoreConnection.Open(folder.Root, create: true);

        Assert.Throws<TimeoutException>(() => store.Writing(() => throw new TimeoutException()));

        Assert.Equal(1L, store.Execute("PRAGMA user_version"));
        store.Dispose();
        Assert.Equal(before, File.ReadAllBytes(StorePath));
    }

    [Fact]
    public void A_reader_outlasts_a_migration()
    {
        using var reader = StoreReader.Open(folder.Root);

        using (var store = StoreWriter.Open(folder.Root))
            store.Add([]);

        Assert.Equal(2, reader.Results.DetailOf(reader.Results.Trials[0]).BestPoint.Length);
    }

    private List<(TrialRecord Trial, string Detail)> Contents()
    {
        using var store = StoreReader.Open(folder.Root);
        var (_, trials, detailOf) = store.Results;
        return [.. trials.Select(trial => (trial, Convert.ToHexString(DetailBlobs.Encode(detailOf(trial)))))];
    }

    private object Sql(string sql)
    {
        using var store = StoreConnection.Open(folder.Root, create: false);
        return store.Execute(sql);
    }
}
