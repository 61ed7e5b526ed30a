using static System.FormattableString;

namespace Workbench.Store.Formats;

/// <summary>
/// The layout of results.db. A change to it is a new format, with a file of its own and a stored example.
/// </summary>
internal static class StoreSchema
{
    /// <summary>"WBCH", kept in SQLite's application_id.</summary>
    public const int ApplicationId = 0x57424348;

    private static readonly Format[] Formats = [Format1.Step, Format2.Step, Format3.Step];

    public static int Format => Formats[^1].Number;

    public static string Create =>
        Invariant($"BEGIN; PRAGMA application_id = {ApplicationId}; {StepsAfter(0)} COMMIT;");

    /// <summary>
    /// Lets a connection read an earlier format as if it were today's. Nothing of it goes into the file.
    /// </summary>
    public static string ViewOf(int format)
    {
        var columns = Formats.SelectMany(
            step => step.NewColumns,
            (step, column) => step.Number > format ? $"{column.Value} AS {column.Name}" : column.Name
        );
        return $"CREATE TEMP VIEW trials AS SELECT {Format1.Columns}, {string.Join(", ", columns)} FROM main.trials;"
            + string.Concat(Formats[format..].Select(step => step.StandIns));
    }

    /// <summary>
    /// Turns an earlier format into today's, on a connection that has its view. It needs a transaction.
    /// </summary>
    public static string MigrationFrom(int format) =>
        "DROP VIEW temp.trials; DROP TABLE IF EXISTS temp.versions; DROP TABLE IF EXISTS temp.plans;"
        + StepsAfter(format);

    private static string StepsAfter(int format) =>
        string.Concat(Formats[format..].Select(step => step.Migration)) + Invariant($"PRAGMA user_version = {Format};");
}
