namespace Workbench.Core.Files;

/// <summary>The one name of a file or folder, whatever links lead to it.</summary>
internal static class RealPath
{
    private const int MaxLinks = 40;

    /// <summary>An empty path is this folder, and links that go round in a circle are left as they are.</summary>
    public static string Of(string path) => OrNull(Path.Combine(path, ".")) ?? Path.GetFullPath(path);

    /// <summary>The full path with every symbolic link followed; null if the links go round in a circle.</summary>
    public static string? OrNull(string path)
    {
        // The dots go first, as they do when .NET opens a file.
        var full = Path.GetFullPath(path);
        var real = Path.GetPathRoot(full)!;
        var parts = new Stack<string>(PartsBackwards(full));
        var links = 0;
        while (parts.TryPop(out var part))
        {
            var next = Path.GetFullPath(Path.Combine(real, part));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
                continue;
            }
            links++;
            if (links > MaxLinks)
                return null;
            real = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : real;
            foreach (var inner in PartsBackwards(target))
                parts.Push(inner);
        }
        return real;
    }

    private static IEnumerable<string> PartsBackwards(string path) =>
        path[Path.GetPathRoot(path)!.Length..]
            .Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries)
            .Reverse();
}
