using Microsoft.Data.Sqlite;
using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store;

/// <summary>Writes a folder's results.db, and keeps other writers out of the folder until it is disposed.</summary>
internal sealed partial class StoreWriter : IDisposable
{
    private const string InsertPlanRow = "INSERT INTO plan VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)";

    private readonly FolderLock folderLock;
    private readonly StoreConnection store;

    private StoreWriter(FolderLock folderLock, StoreConnection store)
    {
        this.folderLock = folderLock;
        this.store = store;
        Versions = new VersionTable(store);
    }

    public VersionTable Versions { get; }

    /// <summary>
    /// The system and the processor of its first plan, on which any trials without a version will have run.
    /// </summary>
    public string? EarlierPlatform =>
        store.Execute("SELECT json ->> '$.protocol.platform' FROM plans ORDER BY id") is string platform
            ? platform.Split(',')[0]
            : null;

    /// <summary>
    /// How many trials were found damaged when it was opened. They are set aside, and count as missing.
    /// </summary>
    public long Damaged { get; private set; }

    /// <summary>Opens the folder's store, and makes both if need be.</summary>
    public static StoreWriter Open(string folder)
    {
        var folderLock = FolderLock.Take(folder);
        StoreConnection? store = null;
        try
        {
            store = StoreConnection.Open(folder, create: true);
            return new StoreWriter(folderLock, store) { Damaged = SetAsideDamaged(store) };
        }
        catch
        {
            store?.Dispose();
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
        store.Writing(() => ChangePlan(digest, () => WritePlan(experiment, digest, plan, holds)));
    }

    public StoreHeader? Header() => store.Header();

    public Dictionary<string, TrialStatus> Finished() => store.Finished();

    /// <summary>Stores the trials in one transaction. Each replaces any earlier trial with its key.</summary>
    public void Add(IEnumerable<(TrialRecord Record, TrialDetail Detail)> trials) =>
        store.Writing(() =>
        {
            using var insertion = new TrialInsertion(store);
            foreach (var (trial, detail) in trials)
                insertion.Add(trial, detail);
        });

    /// <summary>Forgets the plan that was replaced, if all its replacements are in.</summary>
    public void Tidy() => store.Writing(() => ReplacedPlan.DropIfDone(store));

    public void Dispose()
    {
        store.Dispose();
        folderLock.Dispose();
    }

    private static long SetAsideDamaged(StoreConnection store)
    {
        var damaged = $"WHERE {VersionTable.IsInUse} AND NOT ({store.IsSound})";
        var count = store.Reading(() => (long)store.Execute($"SELECT count(*) FROM trials {damaged}")!);
        if (count > 0)
            store.Writing(() => store.Execute($"UPDATE trials SET key = key || '@' || id {damaged}"));
        return count;
    }

    private void ChangePlan(string digest, Action write)
    {
        // An earlier format kept no history, so its last plan is the first of it.
        if (store.Execute("SELECT 1 FROM plans") is null)
            PlanHistory.Record(store);
        ReplacedPlan.Around(store, digest, write);
        PlanHistory.Record(store);
    }

    private void WritePlan(
        Experiment experiment,
        string digest,
        IEnumerable<(string Key, TrialSlot Slot)> plan,
        Func<int, bool>? holds
    )
    {
        store.Execute("DELETE FROM plan");
        using var insert = store.Repeated(InsertPlanRow);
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

    private static void AddToPlan(RepeatedStatement insert, int position, string key, TrialSlot slot) =>
        insert.Run(position, key, slot.Algorithm, slot.Objective, slot.Dimension, slot.Instance, slot.Run);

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
