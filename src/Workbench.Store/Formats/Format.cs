namespace Workbench.Store.Formats;

/// <summary>One format of results.db, as the step from the format before it.</summary>
/// <param name="Number">Kept in SQLite's user_version.</param>
/// <param name="Migration">Makes it of the format before, inside a transaction.</param>
/// <param name="NewColumns">Each column that it adds to <c>trials</c>, with its value in an earlier store.</param>
/// <param name="StandIns">
/// Makes temporary tables for those that it adds, so that an earlier store can be read as it is.
/// </param>
internal sealed record Format(
    int Number,
    string Migration,
    (string Name, string Value)[] NewColumns,
    string StandIns = ""
);
