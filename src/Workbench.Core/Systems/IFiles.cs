namespace Workbench.Core.Systems;

/// <summary>The file system.</summary>
internal interface IFiles
{
    /// <summary>The user's folder for files that can be made again. Null if the user has no home.</summary>
    string? CacheHome { get; }

    /// <summary>Moves a file, in place of any that has the new name.</summary>
    void Rename(string from, string to);

    /// <summary>How SQLite finds the database at a full path, however long that is.</summary>
    (string DataSource, string? Vfs) DatabaseAt(string path);
}
