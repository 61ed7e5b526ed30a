using Microsoft.Data.Sqlite;
using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store;

/// <summary>
/// What a successful trial found. Two trials with one key, and the same versions and checks, must agree on it.
/// </summary>
internal readonly record struct TrialScore(
    long Evaluations,
    double Best,
    double Error,
    double Violation,
    string Checks
);

/// <summary>A store that is read row by row, to be counted or copied into another.</summary>
internal sealed class StoreSource : IDisposable
{
    private readonly StoreConnection store;

    private StoreSource(StoreConnection store, StoreHeader header)
    {
        this.store = store;
        Header = header;
        Versions = new VersionTable(store);
    }

    public StoreHeader Header { get; }
    public VersionTable Versions { get; }

    // A damaged trial is left behind, so that its copy never gets a good checksum.
    private string SelectTrials =>
        $"SELECT key, {Checksums.Columns}, data FROM trials JOIN details USING (id) WHERE {store.IsSound}";

    /// <summary>Null if the folder has no store, or its run ended before it had stored a plan.</summary>
    public static StoreSource? Open(string folder)
    {
        if (StoreConnection.OpenIfAny(folder) is not { } store)
            return null;
        StoreHeader? header = null;
        try
        {
            header = store.Header();
            return header is null ? null : new StoreSource(store, header);
        }
        finally
        {
            if (header is null)
                store.Dispose();
        }
    }

    /// <summary>Of the trials that it lists: how many have ended, and how many of those did not succeed.</summary>
    public (int Finished, int Failed) Count() =>
        store.Reading(() =>
        {
            using var command = store.Command(
                "SELECT count(*), count(*) FILTER (WHERE status <> 'ok') FROM plan JOIN trials USING (key)"
            );
            using var row = command.ExecuteReader();
            row.Read();
            return (row.GetInt32(0), row.GetInt32(1));
        });

    /// <summary>The stamps of the stores that were merged into this one.</summary>
    public HashSet<string> Merged()
    {
        HashSet<string> stamps = [];
        Read("SELECT stamp FROM merged", row => stamps.Add(row["stamp"] as string ?? ""));
        return stamps;
    }

    /// <summary>The successes among the trials that it lists, each with its place in the plan.</summary>
    public void ReadScores(Action<int, TrialSlot, TrialScore> take) =>
        Read(
            $"""
            SELECT position, algorithm, objective, dimension, instance, run, evaluations, best, error, violation,
                concat_ws(' ', objective_version, algorithm_version, asked) AS checks
            FROM plan JOIN trials USING (key) WHERE status = 'ok' AND {store.IsSound}
            """,
            row =>
            {
                long Whole(string column) => row[column] as long? ?? throw store.Damage();
                double Real(string column) => row[column] as double? ?? double.NaN;
                string Text(string column) => row[column] as string ?? throw store.Damage();

                var position = Whole("position");
                if (position < 1 || position > Header.Trials)
                    throw store.Damage();
                var slot = new TrialSlot(
                    Text("algorithm"),
                    Text("objective"),
                    (int)Whole("dimension"),
                    (int)Whole("instance"),
                    (int)Whole("run")
                );
                var score = new TrialScore(
                    Whole("evaluations"),
                    Real("best"),
                    Real("error"),
                    Real("violation"),
                    Text("checks")
                );
                take((int)position - 1, slot, score);
            }
        );

    public void ReadPlan(Action<StoredRow> take) =>
        Read("SELECT position, key, algorithm, objective, dimension, instance, run FROM plan", take);

    public void ReadAllTrials(Action<StoredRow> take) => Read($"{SelectTrials} AND {VersionTable.IsInUse}", take);

    public void ReadPlannedTrials(Action<StoredRow> take) =>
        Read($"{SelectTrials} AND id IN (SELECT id FROM plan JOIN trials USING (key))", take);

    public void ReadTrials(IEnumerable<string> keys, Action<StoredRow> take)
    {
        using var moment = store.Moment();
        using var command = store.Command($"{SelectTrials} AND key = $key");
        foreach (var key in keys)
            Read(command.With("$key", key), take);
    }

    public void Dispose() => store.Dispose();

    private void Read(string sql, Action<StoredRow> take)
    {
        using var command = store.Command(sql);
        Read(command, take);
    }

    // Only the reading is guarded, so that a fault of the store being written is not blamed on this one.
    private void Read(SqliteCommand command, Action<StoredRow> take)
    {
        using var rows = store.Reading(command.ExecuteReader);
        var row = new StoredRow(rows);
        Func<bool> next = row.ReadNext;
        while (store.Reading(next))
            take(row);
    }
}
