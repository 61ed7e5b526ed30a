using Microsoft.Data.Sqlite;

namespace Workbench.Store;

/// <summary>Gives values to a command's named parameters. The command can then run again with others.</summary>
internal static class SqlParameters
{
    public static SqliteCommand With(this SqliteCommand command, string name, object? value)
    {
        var index = command.Parameters.IndexOf(name);
        if (index < 0)
            command.Parameters.AddWithValue(name, value ?? DBNull.Value);
        else
            command.Parameters[index].Value = value ?? DBNull.Value;
        return command;
    }
}
