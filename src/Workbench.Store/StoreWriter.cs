using Microsoft.Data.Sqlite;
using Workbench.Core.Records;

namespace Workbench.Store;

/// <summary>Writes a folder's results.db, and keeps other writers out of the folder until it is disposed.</summary>
internal sealed partial class StoreWriter : IDisposable
{
    private const string InsertPlanRow =
        "INSERT INTO plan VALUES ($position, $key, $algorithm, $objective, $dimension, $instance, $run)";

    private const string ReplaceTrial = """
        DELETE FROM details WHERE id = (SELECT id FROM trials WHERE key = $key);
        INSERT OR REPLACE INTO trials VALUES (
            NULL, $key, $seed, $status, $evaluations, $best, $error, $violation, $nans, $constraint_checks, $message,
            $cause, $stated_solved_at, $cpu_seconds);
        INSERT INTO details VALUES (last_insert_rowid(), $data);
        """;

    private readonly FolderLock folderLock;
    private readonly StoreConnection store;

    private StoreWriter(FolderLock folderLock, StoreConnection store)
    {
        this.folderLock = folderLock;
        this.store = store;
    }

    /// <summary>Opens the folder's store, and makes both if need be.</summary>
    public static StoreWriter Open(string folder)
    {
        var folderLock = FolderLock.Take(folder);
        try
        {
            return new StoreWriter(folderLock, StoreConnection.Open(folder, create: true));
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    /// <summary>Says which trials make up the experiment. Trials of earlier plans stay stored.</summary>
    /// <param name="experiment">The set-up.</param>
    /// <param name="plan">All its trials, in manifest order.</param>
    /// <param name="holds">For a shard: whether the trial at an index is its own.</param>
    public void SetPlan(
        Experiment experiment,
        IEnumerable<(string Key, TrialSlot Slot)> plan,
        Func<int, bool>? holds = null
    )
    {
        var digest = PlanDigest.Of(experiment, plan.Select(trial => trial.Key));
        store.Writing(() => ReplacedPlan.Around(store, digest, () => WritePlan(experiment, digest, plan, holds)));
    }

    public StoreHeader? Header() => store.Header();

    public Dictionary<string, TrialStatus> Finished() => store.Finished();

    /// <summary>Stores the trials in one transaction. Each replaces any earlier trial with its key.</summary>
    public void Add(IEnumerable<(TrialRecord Record, TrialDetail Detail)> trials) =>
        store.Writing(() =>
        {
            using var replace = store.Command(ReplaceTrial);
            foreach (var (trial, detail) in trials)
            {
                replace
                    .With("$key", trial.Key)
                    .With("$seed", trial.Seed)
                    .With("$status", trial.Status.ToText())
                    .With("$evaluations", trial.Evaluations)
                    .With("$best", trial.Best)
                    .With("$error", trial.Error)
                    .With("$violation", trial.Violation)
                    .With("$nans", trial.NaNs)
                    .With("$constraint_checks", trial.ConstraintChecks)
                    .With("$message", trial.Message)
                    .With("$cause", trial.Cause.ToText())
                    .With("$stated_solved_at", trial.StatedSolvedAt)
                    .With("$cpu_seconds", trial.CpuSeconds)
                    .With("$data", DetailBlobs.Encode(detail))
                    .ExecuteNonQuery();
            }
        });

    public void Dispose()
    {
        store.Dispose();
        folderLock.Dispose();
    }

    private void WritePlan(
        Experiment experiment,
        string digest,
        IEnumerable<(string Key, TrialSlot Slot)> plan,
        Func<int, bool>? holds
    )
    {
        store.Execute("DELETE FROM plan");
        using var insert = store.Command(InsertPlanRow);
        var trials = 0;
        var held = 0;
        foreach (var (key, slot) in plan)
        {
            var isOwn = holds?.Invoke(trials) ?? true;
            trials++;
            if (!isOwn)
                continue;
            AddToPlan(insert, trials, key, slot);
            held++;
        }
        SetHeader(ExperimentJson.Write(experiment), digest, trials, held);
    }

    private static void AddToPlan(SqliteCommand insert, int position, string key, TrialSlot slot) =>
        insert
            .With("$position", position)
            .With("$key", key)
            .With("$algorithm", slot.Algorithm)
            .With("$objective", slot.Objective)
            .With("$dimension", slot.Dimension)
            .With("$instance", slot.Instance)
            .With("$run", slot.Run)
            .ExecuteNonQuery();

    private void SetHeader(string json, string digest, int trials, int held)
    {
        store.Execute("DELETE FROM experiment");
        using var insert = store.Command("INSERT INTO experiment VALUES ($json, $digest, $trials, $held, $stamp)");
        insert
            .With("$json", json)
            .With("$digest", digest)
            .With("$trials", trials)
            .With("$held", held)
            .With("$stamp", Guid.NewGuid().ToString("N"))
            .ExecuteNonQuery();
    }
}
