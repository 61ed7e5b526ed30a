namespace Workbench.Exchange.Import;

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
