namespace Workbench.Store.Formats;

/// <summary>Adds a failure's cause, the time of solving that an imported file states, and the processor time.</summary>
internal static class Format2
{
    // Format 1 marks a trial that was given up by its message.
    private const string WasNotRun = "status = 'failed' AND message GLOB 'not run: * was given up after *'";

    public static Format Step { get; } =
        new(
            2,
            $"""
            ALTER TABLE trials ADD COLUMN cause TEXT;
            ALTER TABLE trials ADD COLUMN stated_solved_at INTEGER;
            ALTER TABLE trials ADD COLUMN cpu_seconds REAL;
            UPDATE trials SET cause = 'not-run' WHERE {WasNotRun};
            """,
            [
                ("cause", $"CASE WHEN {WasNotRun} THEN 'not-run' END"),
                ("stated_solved_at", "NULL"),
                ("cpu_seconds", "NULL"),
            ]
        );
}
