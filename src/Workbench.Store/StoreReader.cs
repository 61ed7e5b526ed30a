using Microsoft.Data.Sqlite;
using Workbench.Core.Files;
using Workbench.Core.Records;

namespace Workbench.Store;

/// <summary>
/// Reads a folder's results.db. The details of its <see cref="Results"/> can be read until it is disposed.
/// </summary>
internal sealed class StoreReader : IDisposable
{
    private readonly StoreConnection store;
    private readonly SqliteCommand selectDetail;
    private readonly Lock gate = new();

    private StoreReader(StoreConnection store, bool preferReplaced)
    {
        this.store = store;
        Awaited = preferReplaced ? store.Reading(() => ReplacedPlan.ShowIfAwaited(store)) : 0;
        selectDetail = store.Command("SELECT data FROM details JOIN trials USING (id) WHERE key = $key");
        Results = store.Reading(ReadResults);
    }

    public ResultSet Results { get; }

    /// <summary>If the results are those of a replaced plan: how many of their replacements are still to run.</summary>
    public long Awaited { get; }

    /// <param name="folder">An output folder.</param>
    /// <param name="preferReplaced">Whether to read the earlier plan while its trials are being replaced.</param>
    public static StoreReader Open(string folder, bool preferReplaced = false)
    {
        var store = StoreConnection.Open(folder, create: false);
        try
        {
            return new StoreReader(store, preferReplaced);
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    /// <summary>The status of every trial stored in the folder, by key; empty if it has no store.</summary>
    public static Dictionary<string, TrialStatus> FinishedIn(string folder)
    {
        using var store = StoreConnection.OpenIfAny(folder);
        return store?.Finished() ?? [];
    }

    public void Dispose()
    {
        selectDetail.Dispose();
        store.Dispose();
    }

    private ResultSet ReadResults()
    {
        using var moment = store.Moment();
        if (store.Header() is not { } header)
            throw new InputException(store.FilePath, null, "holds no experiment yet; run the manifest again");

        // A million trials share a few labels, so each is kept in memory once.
        var labels = new HashSet<string>();
        string Shared(string label) => labels.Add(label) || !labels.TryGetValue(label, out var first) ? label : first;

        List<TrialRecord> trials = [];
        List<TrialSlot> missing = [];
        using var command = store.Command(
            """
            SELECT algorithm, objective, dimension, instance, run,
                   key, status, seed, evaluations, best, error, violation, nans, constraint_checks, message,
                   cause, stated_solved_at, cpu_seconds
            FROM plan LEFT JOIN trials USING (key) ORDER BY position
            """
        );
        using var row = command.ExecuteReader();
        while (row.Read())
        {
            var slot = new TrialSlot(
                Shared(row.GetString(0)),
                Shared(row.GetString(1)),
                row.GetInt32(2),
                row.GetInt32(3),
                row.GetInt32(4)
            );
            if (row.IsDBNull(6))
                missing.Add(slot);
            else
                trials.Add(ReadTrial(row, slot));
        }

        var experiment = ExperimentJson.Read(header.Json);
        var remarks = trials.Where(trial => trial.Status == TrialStatus.Ok).Select(trial => trial.Message);
        experiment = experiment with { Notes = [.. experiment.Notes.Union(remarks.OfType<string>())] };
        if (header.IsShare)
        {
            var note = FormattableString.Invariant(
                $"These results are one shard, with {header.Held:N0} of {header.Trials:N0} trials."
            );
            experiment = experiment with
            {
                Notes = [note + " Merge all the shards before drawing conclusions.", .. experiment.Notes],
            };
        }
        return new ResultSet(experiment, trials, ReadDetail) { Missing = missing };
    }

    public static TrialRecord ReadTrial(SqliteDataReader row, TrialSlot slot) =>
        new()
        {
            Slot = slot,
            Key = row.GetString(5),
            Status = TrialStatusText.Parse(row.GetString(6)) ?? TrialStatus.Failed,
            Seed = row.IsDBNull(7) ? null : row.GetInt64(7),
            Evaluations = row.GetInt64(8),
            Best = row.IsDBNull(9) ? null : row.GetDouble(9),
            Error = row.IsDBNull(10) ? null : row.GetDouble(10),
            Violation = row.IsDBNull(11) ? null : row.GetDouble(11),
            NaNs = row.GetInt64(12),
            ConstraintChecks = row.GetInt64(13),
            Message = row.IsDBNull(14) ? null : row.GetString(14),
            Cause = row.IsDBNull(15) ? TrialCause.None : TrialCauseText.Parse(row.GetString(15)),
            StatedSolvedAt = row.IsDBNull(16) ? null : row.GetInt64(16),
            CpuSeconds = row.IsDBNull(17) ? null : row.GetDouble(17),
        };

    private TrialDetail ReadDetail(TrialRecord trial) =>
        store.Reading(() => BlobOf(trial) is { } blob ? DetailBlobs.Decode(blob) : TrialDetail.Empty);

    private byte[]? BlobOf(TrialRecord trial)
    {
        lock (gate)
            return selectDetail.With("$key", trial.Key).ExecuteScalar() as byte[];
    }
}
