namespace Workbench.Core.Systems;

/// <summary>
/// Lists a folder as every system should see it. Windows does not hide a name that begins with a dot, and such folders
/// as .ipynb_checkpoints hold copies of the files beside them.
/// </summary>
internal static class VisibleFiles
{
    /// <summary>The files and folders that are not hidden, ordered by name.</summary>
    public static List<FileSystemInfo> In(string folder, bool ignoreInaccessible = true) =>
        In(folder, "*", new() { IgnoreInaccessible = ignoreInaccessible });

    /// <summary>The paths that fit one with * or ? in any of its names, whatever their case.</summary>
    public static List<string> Matching(string path)
    {
        // The root of a long path has a question mark of its own.
        if (!path.AsSpan(Path.GetPathRoot(path.AsSpan()).Length).ContainsAny('*', '?'))
            return Path.Exists(path) ? [path] : [];
        var folders = Path.GetDirectoryName(path) is [_, ..] above ? Matching(above).FindAll(Directory.Exists) : ["."];
        if (Path.GetFileName(path) is not { Length: > 0 } pattern)
            return folders;
        return
        [
            .. from folder in folders
            from entry in In(folder, pattern, new() { MatchCasing = MatchCasing.CaseInsensitive })
            select Path.Combine(folder, entry.Name),
        ];
    }

    /// <summary>Whether a name, or any part of a path that leads down from a folder, is hidden.</summary>
    public static bool IsHidden(string path) =>
        path.Split(Path.DirectorySeparatorChar).Any(name => name.StartsWith('.') || name == "__MACOSX");

    private static List<FileSystemInfo> In(string folder, string pattern, EnumerationOptions options) =>
        [
            .. new DirectoryInfo(folder)
                .EnumerateFileSystemInfos(pattern, options)
                .Where(entry => !IsHidden(entry.Name))
                .OrderBy(entry => entry.Name, StringComparer.Ordinal),
        ];
}
