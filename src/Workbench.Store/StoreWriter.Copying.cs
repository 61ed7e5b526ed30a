using Workbench.Core.Records;

namespace Workbench.Store;

// Takes trials from other stores, one at a time, so that memory does not grow with their details.
internal sealed partial class StoreWriter
{
    /// <summary>Takes those of the keys that the source has.</summary>
    public void Adopt(StoreSource source, IEnumerable<string> keys) =>
        store.Writing(() => Copy(take => source.ReadTrials(keys, take)));

    /// <summary>
    /// Files copies of its own trials under new keys, with a remark that every report of them must show.
    /// </summary>
    public void Rekey(IEnumerable<(string From, string To)> keys, string remark) =>
        store.Writing(() =>
        {
            using var copy = store.Command(
                """
                INSERT INTO trials SELECT
                    NULL, $to, seed, status, evaluations, best, error, violation, nans, constraint_checks,
                    $remark, cause, stated_solved_at, cpu_seconds
                FROM trials WHERE key = $from;
                INSERT INTO details SELECT last_insert_rowid(), data
                FROM details JOIN trials USING (id) WHERE key = $from;
                """
            );
            foreach (var (from, to) in keys)
                copy.With("$from", from).With("$to", to).With("$remark", remark).ExecuteNonQuery();
        });

    /// <summary>Takes every trial of the source, whatever its plan.</summary>
    public void Absorb(StoreSource source) =>
        store.Writing(() =>
        {
            Copy(source.ReadAllTrials);
            NoteMerged(source);
        });

    /// <summary>
    /// Makes their one plan this store's, and takes its trials from the sources: from all of them, or from none.
    /// </summary>
    public void Merge(StoreHeader plan, IEnumerable<StoreSource> sources) =>
        store.Writing(() => ReplacedPlan.Around(store, plan.Digest, () => TakePlan(plan, sources)));

    private void TakePlan(StoreHeader plan, IEnumerable<StoreSource> sources)
    {
        var own = store.Header();
        var isListed = own is { IsShare: false } && own.Digest == plan.Digest;
        if (!isListed)
            store.Execute("DELETE FROM plan");
        if (!isListed && plan.IsShare)
            ListWithoutKeys(store.Reading(() => ExperimentJson.Read(plan.Json)));
        SetHeader(plan.Json, plan.Digest, plan.Trials, plan.Trials);

        using var list = store.Command(
            InsertPlanRow + " ON CONFLICT (position) DO UPDATE SET key = $key WHERE key = ''"
        );
        foreach (var source in sources)
        {
            source.ReadPlan(row => list.With(row).ExecuteNonQuery());
            Copy(source.ReadPlannedTrials);
            NoteMerged(source);
        }
    }

    // Only its own shard knows a trial's key. Until that is merged, an empty key lets the trial be named as missing.
    private void ListWithoutKeys(Experiment experiment)
    {
        using var insert = store.Command(InsertPlanRow);
        var slots =
            from algorithm in experiment.Algorithms
            from problem in experiment.Problems
            from instance in problem.Instances
            from run in Enumerable.Range(1, experiment.Protocol?.Runs ?? 0)
            select new TrialSlot(algorithm.Label, problem.Objective, problem.Dimension, instance.Number, run);
        foreach (var (index, slot) in slots.Index())
            AddToPlan(insert, index + 1, key: "", slot);
    }

    // A success replaces a failure, and a failure a timeout, so the order of the sources does not matter.
    private void Copy(Action<Action<StoredRow>> read)
    {
        static int Worth(object? status) =>
            status switch
            {
                "ok" => 3,
                "failed" => 2,
                null => 0,
                _ => 1,
            };

        using var stored = store.Command("SELECT status FROM trials WHERE key = $key");
        using var replace = store.Command(ReplaceTrial);
        read(row =>
        {
            var storedStatus = stored.With("$key", row["key"]).ExecuteScalar();
            if (Worth(row["status"]) > Worth(storedStatus))
                replace.With(row).ExecuteNonQuery();
        });
    }

    private void NoteMerged(StoreSource source)
    {
        using var note = store.Command("INSERT OR IGNORE INTO merged VALUES ($stamp)");
        note.With("$stamp", source.Header.Stamp).ExecuteNonQuery();
    }
}
