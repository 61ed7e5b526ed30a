using Microsoft.Data.Sqlite;

namespace Workbench.Store;

/// <summary>The current row of a query, as it is stored. Each read overwrites it.</summary>
internal sealed class StoredRow
{
    private readonly SqliteDataReader reader;
    private readonly string[] columns;

    public StoredRow(SqliteDataReader reader)
    {
        this.reader = reader;
        columns = [.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.GetName(i).ToLowerInvariant())];
        Cells = new object[columns.Length];
    }

    public object[] Cells { get; }

    public object this[string column] => Cells[Array.IndexOf(columns, column)];

    /// <summary>The first row of a query; null if it has none.</summary>
    public static StoredRow? First(SqliteCommand query)
    {
        using var reader = query.ExecuteReader();
        var row = new StoredRow(reader);
        return row.ReadNext() ? row : null;
    }

    /// <summary>False after the last row.</summary>
    public bool ReadNext() => reader.Read() && reader.GetValues(Cells) > 0;
}
