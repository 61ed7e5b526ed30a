using System.Text.RegularExpressions;

namespace Workbench.Core.Text;

/// <summary>Paths as text, whatever system they were written on.</summary>
internal static partial class PathText
{
    /// <summary>
    /// Whether it is absolute, starts from a home folder, or climbs out of the folder that it starts in.
    /// </summary>
    public static bool LeadsOutside(string path) => Outside().IsMatch(path);

    public static string NameOf(string path) =>
        path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).LastOrDefault("");

    public static string WithoutOutsideFolders(string path) => LeadsOutside(path) ? NameOf(path) : path;

    [GeneratedRegex(@"^(~|[A-Za-z]:)?[/\\]|(^|[/\\])\.\.([/\\]|\z)")]
    private static partial Regex Outside();
}
