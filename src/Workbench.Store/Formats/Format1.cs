namespace Workbench.Store.Formats;

/// <summary>
/// <c>trials</c> and <c>details</c> hold every trial that ever finished, by key; <c>plan</c> says which of them make up
/// today's experiment.
/// </summary>
internal static class Format1
{
    public const string Columns =
        "id, key, seed, status, evaluations, best, error, violation, nans, constraint_checks, message";

    public static Format Step { get; } =
        new(
            1,
            """
            CREATE TABLE experiment (
                json TEXT NOT NULL, digest TEXT NOT NULL, trials INTEGER NOT NULL,
                held INTEGER NOT NULL, stamp TEXT NOT NULL);
            CREATE TABLE merged (stamp TEXT PRIMARY KEY);
            CREATE TABLE plan (
                position INTEGER PRIMARY KEY, key TEXT NOT NULL, algorithm TEXT NOT NULL, objective TEXT NOT NULL,
                dimension INTEGER NOT NULL, instance INTEGER NOT NULL, run INTEGER NOT NULL);
            CREATE TABLE details (id INTEGER PRIMARY KEY, data BLOB NOT NULL);
            CREATE TABLE trials (
                id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, seed INTEGER, status TEXT NOT NULL,
                evaluations INTEGER NOT NULL, best REAL, error REAL, violation REAL, nans INTEGER NOT NULL,
                constraint_checks INTEGER NOT NULL, message TEXT);
            """,
            []
        );
}
