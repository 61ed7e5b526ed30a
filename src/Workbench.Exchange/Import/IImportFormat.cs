namespace Workbench.Exchange.Import;

/// <summary>Another tool's logs. <see cref="ImportFormats.Logs"/> lists those that are read.</summary>
internal interface IImportFormat
{
    /// <summary>Of the file that is a log's index: in lower case, with the dot.</summary>
    string Extension { get; }

    /// <summary>Gives the log's runs to the collector; false if the file is of some other kind.</summary>
    /// <exception cref="Files.InputException">The file is of this kind, but cannot be read.</exception>
    bool TryRead(ImportFile file, RunCollector collector);
}

/// <param name="Path">As messages show it.</param>
/// <param name="IsNamed">Whether the user named the file itself, and not a folder that holds it.</param>
internal sealed record ImportFile(string Path, bool IsNamed)
{
    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The name of the folder that holds it, or of one that many levels further up.</summary>
    public string Folder(int levelsUp = 0) =>
        System
            .IO.Path.GetFullPath(Path)
            .Split(System.IO.Path.DirectorySeparatorChar)
            .SkipLast(1 + levelsUp)
            .LastOrDefault("");
}
