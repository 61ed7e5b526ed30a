using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Workbench.Store;

/// <summary>
/// A statement that runs once for each of many rows. It binds by position, which is five times as fast as
/// <see cref="SqliteCommand"/> binds by name.
/// </summary>
internal sealed class RepeatedStatement : IDisposable
{
    private readonly sqlite3 database;
    private readonly sqlite3_stmt statement;

    public RepeatedStatement(sqlite3 database, string sql)
    {
        this.database = database;
        Check(raw.sqlite3_prepare_v2(database, sql, out statement));
    }

    /// <param name="cells">Each a long, an int, a double, a string, bytes, or null in either spelling.</param>
    public void Run(params ReadOnlySpan<object?> cells)
    {
        for (var place = 0; place < cells.Length; place++)
            Check(Bind(place + 1, cells[place]));
        raw.sqlite3_step(statement);

        // A reset reports the step's fault.
        Check(raw.sqlite3_reset(statement));
    }

    public void Dispose() => statement.Dispose();

    private int Bind(int position, object? cell) =>
        cell switch
        {
            null or DBNull => raw.sqlite3_bind_null(statement, position),
            long whole => raw.sqlite3_bind_int64(statement, position, whole),
            int whole => raw.sqlite3_bind_int(statement, position, whole),
            double real => raw.sqlite3_bind_double(statement, position, real),
            string text => raw.sqlite3_bind_text(statement, position, text),
            _ => raw.sqlite3_bind_blob(statement, position, (byte[])cell),
        };

    private void Check(int result) => SqliteException.ThrowExceptionForRC(result, database);
}
