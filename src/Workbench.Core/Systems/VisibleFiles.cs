namespace Workbench.Core.Systems;

/// <summary>
/// Lists a folder as every system should see it. Windows does not hide a name that begins with a dot, and such folders
/// as .ipynb_checkpoints hold copies of the files beside them.
/// </summary>
internal static class VisibleFiles
{
    /// <summary>The files and folders that are not hidden, ordered by name.</summary>
    public static List<FileSystemInfo> In(string folder, bool ignoreInaccessible = true) =>
        [
            .. new DirectoryInfo(folder)
                .EnumerateFileSystemInfos("*", new EnumerationOptions { IgnoreInaccessible = ignoreInaccessible })
                .Where(entry => !IsHidden(entry.Name))
                .OrderBy(entry => entry.Name, StringComparer.Ordinal),
        ];

    /// <summary>Whether a name, or any part of a path that leads down from a folder, is hidden.</summary>
    public static bool IsHidden(string path) =>
        path.Split(Path.DirectorySeparatorChar).Any(name => name.StartsWith('.') || name == "__MACOSX");
}
