namespace Workbench.Store;

/// <summary>
/// Keeps the plan whose trials are being replaced, so that it can be reported until the new ones are in. Its two tables
/// are copies of <c>experiment</c> and <c>plan</c>, and exist only while they may be needed.
/// </summary>
internal static class ReplacedPlan
{
    private const string Drop = "DROP TABLE IF EXISTS replaced_experiment; DROP TABLE IF EXISTS replaced_plan;";

    private const string Copy = """
        CREATE TABLE replaced_experiment AS SELECT * FROM experiment;
        CREATE TABLE replaced_plan AS SELECT * FROM plan;
        """;

    // The views hide the tables, and are no part of the file.
    private const string Views = """
        CREATE TEMP VIEW experiment AS SELECT * FROM replaced_experiment;
        CREATE TEMP VIEW plan AS SELECT * FROM replaced_plan;
        """;

    private const string CountAwaited = """
        SELECT count(*)
        FROM plan JOIN replaced_plan AS replaced USING (algorithm, objective, dimension, instance, run)
        WHERE plan.key NOT IN (SELECT key FROM trials) AND replaced.key IN (SELECT key FROM trials)
        """;

    /// <summary>Changes the plan, in a transaction. A plan that still awaits its replacements stays kept.</summary>
    public static void Around(StoreConnection store, string newDigest, Action setPlan)
    {
        if (store.Header() is { IsShare: false } header && header.Digest != newDigest && Awaited(store) == 0)
            store.Execute(Drop + Copy);
        setPlan();
        DropIfDone(store);
    }

    /// <summary>Call it before the trials that meet the condition are set aside.</summary>
    public static void KeepShowing(StoreConnection store, string condition)
    {
        if (store.Header() is not { IsShare: false })
            return;
        if (Awaited(store) == 0)
            store.Execute(Drop + Copy);
        store.Execute(
            $"""
            UPDATE replaced_plan SET key = stale.key || '@' || stale.id
            FROM (SELECT key, id FROM trials WHERE {condition}) AS stale WHERE replaced_plan.key = stale.key
            """
        );
    }

    public static void DropIfDone(StoreConnection store)
    {
        if (Awaited(store) == 0)
            store.Execute(Drop);
    }

    /// <summary>Lets the connection read the replaced plan instead, if replacements are still to run.</summary>
    /// <returns>How many are.</returns>
    public static long ShowIfAwaited(StoreConnection store)
    {
        var awaited = Awaited(store);
        if (awaited > 0)
            store.Execute(Views);
        return awaited;
    }

    private static long Awaited(StoreConnection store) =>
        store.Execute("SELECT 1 FROM sqlite_master WHERE name = 'replaced_plan'") is null
            ? 0
            : store.Execute(CountAwaited) as long? ?? 0;
}
