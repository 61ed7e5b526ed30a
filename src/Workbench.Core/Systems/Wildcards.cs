using System.IO.Enumeration;

namespace Workbench.Core.Systems;

/// <summary>Does with * and ? what a POSIX shell does. No name on Windows may hold either.</summary>
internal static class Wildcards
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>In a fixed order. None if the path has no wildcard.</summary>
    public static List<string> Matches(string path)
    {
        // The root of a long path has a question mark of its own.
        var root = Path.GetPathRoot(path) ?? "";
        var rest = path[root.Length..];
        if (!HasWildcard(rest))
            return [];

        List<string> found = [root];
        foreach (var part in rest.Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            found = [.. found.SelectMany(folder => NamesIn(folder, part).Select(name => Below(folder, name)))];
        return found.FindAll(Path.EndsInDirectorySeparator(path) ? Directory.Exists : Path.Exists);
    }

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    // "C:" alone means that drive's current folder, which a separator would turn into its root.
    private static string Below(string folder, string name) =>
        folder is [_, ':'] ? folder + name : Path.Join(folder, name);

    private static IEnumerable<string> NamesIn(string folder, string pattern)
    {
        if (!HasWildcard(pattern))
            return [pattern];
        var place = folder.Length == 0 ? "." : folder;
        return Directory.Exists(place)
            ? VisibleFiles
                .In(place)
                .Select(entry => entry.Name)
                .Where(name => FileSystemName.MatchesSimpleExpression(pattern, name))
            : [];
    }
}
