namespace Workbench.Store;

/// <summary>
/// The layout of results.db. A change needs a new <see cref="Format"/> and a tested migration from every earlier one.
/// </summary>
internal static class StoreSchema
{
    /// <summary>Kept in SQLite's user_version.</summary>
    public const int Format = 2;

    /// <summary>"WBCH", kept in SQLite's application_id.</summary>
    public const int ApplicationId = 0x57424348;

    // `trials` and `details` hold every trial that ever finished, by key; `plan` says which of them make up today's
    // experiment. docs/results.md describes each table.
    public static string Create =>
        FormattableString.Invariant(
            $"""
            BEGIN;
            PRAGMA application_id = {ApplicationId};
            PRAGMA user_version = {Format};
            CREATE TABLE experiment (
                json TEXT NOT NULL, digest TEXT NOT NULL, trials INTEGER NOT NULL, held INTEGER NOT NULL,
                stamp TEXT NOT NULL);
            CREATE TABLE merged (stamp TEXT PRIMARY KEY);
            CREATE TABLE plan (
                position INTEGER PRIMARY KEY, key TEXT NOT NULL, algorithm TEXT NOT NULL, objective TEXT NOT NULL,
                dimension INTEGER NOT NULL, instance INTEGER NOT NULL, run INTEGER NOT NULL);
            CREATE TABLE details (id INTEGER PRIMARY KEY, data BLOB NOT NULL);
            CREATE TABLE trials (
                id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, seed INTEGER, status TEXT NOT NULL,
                evaluations INTEGER NOT NULL, best REAL, error REAL, violation REAL, nans INTEGER NOT NULL,
                constraint_checks INTEGER NOT NULL, message TEXT, cause TEXT, stated_solved_at INTEGER,
                cpu_seconds REAL);
            COMMIT;
            """
        );

    /// <summary>
    /// Lets a connection read format 1 as if it were today's. The view hides the table, and is no part of the file.
    /// </summary>
    public const string ViewOfFormat1 = $"""
        CREATE TEMP VIEW trials AS
        SELECT id, key, seed, status, evaluations, best, error, violation, nans, constraint_checks, message,
               CASE WHEN {WasNotRunInFormat1} THEN 'not-run' END AS cause,
               NULL AS stated_solved_at, NULL AS cpu_seconds
        FROM main.trials
        """;

    /// <summary>Turns format 1 into today's. It must run inside a transaction.</summary>
    public const string MigrateFormat1 = $"""
        DROP VIEW temp.trials;
        ALTER TABLE trials ADD COLUMN cause TEXT;
        ALTER TABLE trials ADD COLUMN stated_solved_at INTEGER;
        ALTER TABLE trials ADD COLUMN cpu_seconds REAL;
        UPDATE trials SET cause = 'not-run' WHERE {WasNotRunInFormat1};
        PRAGMA user_version = 2;
        """;

    // Format 1 has no column for a cause, and marks a trial that was given up by its message.
    private const string WasNotRunInFormat1 = "status = 'failed' AND message GLOB 'not run: * was given up after *'";
}
