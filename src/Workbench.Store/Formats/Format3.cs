namespace Workbench.Store.Formats;

/// <summary>
/// Adds a checksum for each trial, the versions of users' code, and every plan that the folder has had.
/// </summary>
internal static class Format3
{
    private const string Versions =
        "versions (id TEXT PRIMARY KEY, subject TEXT NOT NULL, is_current INTEGER NOT NULL, "
        + "judged INTEGER NOT NULL, json TEXT NOT NULL)";

    private const string Plans =
        "plans (id INTEGER PRIMARY KEY, made TEXT NOT NULL, digest TEXT NOT NULL, json TEXT NOT NULL, "
        + "keys BLOB NOT NULL, stamp TEXT NOT NULL, checksum INTEGER NOT NULL)";

    public static Format Step { get; } =
        new(
            3,
            $"""
            ALTER TABLE trials ADD COLUMN objective_version TEXT;
            ALTER TABLE trials ADD COLUMN algorithm_version TEXT;
            ALTER TABLE trials ADD COLUMN asked INTEGER NOT NULL DEFAULT 0;
            ALTER TABLE trials ADD COLUMN read_budget INTEGER;
            ALTER TABLE trials ADD COLUMN checksum INTEGER;
            CREATE TABLE {Versions};
            CREATE TABLE {Plans};
            UPDATE trials SET checksum = {Checksums.OfTrial};
            """,
            [
                ("objective_version", "NULL"),
                ("algorithm_version", "NULL"),
                ("asked", "0"),
                ("read_budget", "NULL"),
                ("checksum", "NULL"),
            ],
            $"CREATE TEMP TABLE {Versions}; CREATE TEMP TABLE {Plans};"
        );
}
