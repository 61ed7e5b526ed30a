using Microsoft.Data.Sqlite;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Store.Formats;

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

    /// <summary>What the folder held before.</summary>
    public StoredHistory History => field ??= new(store);

    /// <summary>The results, with how many versions of each algorithm have run on their seeds.</summary>
    public ResultSet CountedResults => field ??= Results with { Experiment = History.Counted(Results.Experiment) };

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

    /// <summary>Whether the folder is that of a run which has begun, and has stored no trial yet.</summary>
    public static bool AwaitsFirstTrial(string folder)
    {
        using var store = StoreConnection.OpenIfAny(folder);
        return store is not null
            && store.Header() is not { Trials: 0 }
            && store.Reading(() => store.Execute("SELECT 1 FROM trials LIMIT 1")) is null;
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

        if (!PlanHistory.IsSound(store))
            throw new InputException(
                store.FilePath,
                null,
                "its list of trials is damaged; restore it from a copy, or run the manifest again, "
                    + "which repeats no trial"
            );

        // A million trials share a few labels, so each is kept in memory once.
        var labels = new HashSet<string>();
        string Shared(string label) => labels.Add(label) || !labels.TryGetValue(label, out var first) ? label : first;

        List<TrialRecord> trials = [];
        List<TrialSlot> missing = [];
        var damaged = 0;
        using var command = store.Command(
            $"""
            SELECT algorithm, objective, dimension, instance, run, plan.key, {Checksums.Columns}, {store.IsSound}
            FROM plan LEFT JOIN trials ON trials.key = plan.key ORDER BY position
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
            var isStored = !row.IsDBNull(7);
            if (isStored && row.GetBoolean(22))
            {
                trials.Add(ReadTrial(row, slot));
                continue;
            }
            missing.Add(slot);
            damaged += isStored ? 1 : 0;
        }

        var experiment = ExperimentJson.Read(header.Json);
        if (damaged > 0)
        {
            var note =
                $"The store is damaged: {Phrases.Count(damaged, "trial")} had a wrong checksum, "
                + $"and {(damaged == 1 ? "is" : "are")} left out.";
            experiment = experiment with
            {
                Notes = [note + " Run the manifest again to mend it.", .. experiment.Notes],
            };
        }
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
        var versions = new VersionTable(store).All();
        return StoredConduct.AddedTo(
            new ResultSet(experiment, trials, ReadDetail) { Missing = missing, Versions = versions }
        );
    }

    public static TrialRecord ReadTrial(SqliteDataReader row, TrialSlot slot) =>
        new()
        {
            Slot = slot,
            Key = row.GetString(5),
            Seed = row.IsDBNull(6) ? null : row.GetInt64(6),
            Status = TrialStatusText.Parse(row.GetString(7)) ?? TrialStatus.Failed,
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
            ObjectiveVersion = row.IsDBNull(18) ? null : row.GetString(18),
            AlgorithmVersion = row.IsDBNull(19) ? null : row.GetString(19),
            Asked = row.GetInt32(20),
            ReadBudget = row.IsDBNull(21) ? null : row.GetBoolean(21),
        };

    private TrialDetail ReadDetail(TrialRecord trial) =>
        store.Reading(() => BlobOf(trial) is { } blob ? DetailBlobs.Decode(blob) : TrialDetail.Empty);

    private byte[]? BlobOf(TrialRecord trial)
    {
        lock (gate)
            return selectDetail.With("$key", trial.Key).ExecuteScalar() as byte[];
    }
}
