using Workbench.Core.Records;

namespace Workbench.Store;

// Takes trials from other stores, one at a time, so that memory does not grow with their details.
internal sealed partial class StoreWriter
{
    /// <summary>Takes those of the keys that the source has.</summary>
    public void Adopt(StoreSource source, IEnumerable<string> keys) =>
        store.Writing(() => Copy(source, take => source.ReadTrials(keys, take)));

    /// <summary>Takes every trial of the source, whatever its plan.</summary>
    public void Absorb(StoreSource source) =>
        store.Writing(() =>
        {
            Copy(source, source.ReadAllTrials);
            NoteMerged(source);
        });

    /// <summary>
    /// Makes their one plan this store's, and takes its trials from the sources: from all of them, or from none.
    /// </summary>
    /// <returns>How many trials are set aside, since others have found their code to behave otherwise.</returns>
    public long Merge(StoreHeader plan, IEnumerable<StoreSource> sources)
    {
        var outdated = 0L;
        store.Writing(() =>
        {
            ChangePlan(plan.Digest, () => TakePlan(plan, sources));
            outdated = Versions.Reconcile();
        });
        return outdated;
    }

    private void TakePlan(StoreHeader plan, IEnumerable<StoreSource> sources)
    {
        var own = store.Header();
        var isListed = own is { IsShare: false } && own.Digest == plan.Digest;
        if (!isListed)
            store.Execute("DELETE FROM plan");
        if (!isListed && plan.IsShare)
            ListWithoutKeys(store.Reading(() => ExperimentJson.Read(plan.Json)));
        SetHeader(plan.Json, plan.Digest, plan.Trials, plan.Trials);

        using var list = store.Repeated(
            InsertPlanRow + " ON CONFLICT (position) DO UPDATE SET key = ?2 WHERE key = ''"
        );
        foreach (var source in sources)
        {
            source.ReadPlan(row => list.Run(row.Cells));
            Copy(source, source.ReadPlannedTrials);
            NoteMerged(source);
        }
    }

    // Only its own shard knows a trial's key. Until that is merged, an empty key lets the trial be named as missing.
    private void ListWithoutKeys(Experiment experiment)
    {
        using var insert = store.Repeated(InsertPlanRow);
        var slots = experiment.Algorithms.SelectMany(algorithm => experiment.SlotsOf(algorithm.Label));
        foreach (var (index, slot) in slots.Index())
            AddToPlan(insert, index + 1, key: "", slot);
    }

    // A success replaces a failure, a failure a timeout, and a checked trial an unchecked one, so the order of the
    // sources does not matter.
    private void Copy(StoreSource source, Action<Action<StoredRow>> read)
    {
        Versions.Take(source.Versions.All().Values);
        var outdated = Versions
            .All()
            .Values.Where(version => !version.IsCurrent)
            .Select(version => (object)version.Id)
            .ToHashSet();

        using var stored = store.Command(
            "SELECT status, asked, objective_version, algorithm_version, best FROM trials WHERE key = $key"
        );
        using var setAside = store.Command("UPDATE trials SET key = key || '@' || id WHERE key = $key");
        using var insertion = new TrialInsertion(store);
        read(row =>
        {
            if (outdated.Contains(row["objective_version"]) || outdated.Contains(row["algorithm_version"]))
                return;
            var ours = StoredRow.First(stored.With("$key", row["key"]));
            if (ours is not null && Worth(row).CompareTo(Worth(ours)) <= 0)
                return;
            if (ours is not null && ours["status"] is "ok" && !Equals(ours["best"], row["best"]) && !HasVersion(ours))
                setAside.With("$key", row["key"]).ExecuteNonQuery();
            insertion.Add(row);
        });

        static bool HasVersion(StoredRow row) =>
            row["objective_version"] is string || row["algorithm_version"] is string;

        static (bool, bool, bool, long) Worth(StoredRow row) =>
            (HasVersion(row), row["status"] is "ok", row["status"] is "failed", row["asked"] as long? ?? 0);
    }

    private void NoteMerged(StoreSource source)
    {
        using var note = store.Command("INSERT OR IGNORE INTO merged VALUES ($stamp)");
        note.With("$stamp", source.Header.Stamp).ExecuteNonQuery();
    }
}
