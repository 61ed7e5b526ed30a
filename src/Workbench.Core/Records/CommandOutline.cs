using System.Text.RegularExpressions;
using Workbench.Core.Text;

namespace Workbench.Core.Records;

/// <summary>
/// What others may see of a command: its program, its files, and then <see cref="Gap"/> if that is not all of it.
/// </summary>
internal static partial class CommandOutline
{
    public const string Gap = "…";

    /// <param name="words">The whole command.</param>
    /// <param name="files">The files that its arguments name, as they are written there.</param>
    public static List<string> Of(IReadOnlyList<string> words, IEnumerable<string> files) =>
        Marked([.. files.Prepend(words[0]).Select(PathText.WithoutOutsideFolders)], words);

    /// <summary>
    /// For a command whose record does not say which words are files. Any word may be a password, or the end of a path
    /// with spaces, so only a program's plain name and the name of one script are kept.
    /// </summary>
    public static List<string> Guess(string command)
    {
        var words = command.Split(' ');
        var program = words.Take(1).Where(word => !PathText.LeadsOutside(word));
        var scripts = words.Skip(1).Where(word => Script().IsMatch(word)).Select(PathText.NameOf);
        return Marked([.. program, .. scripts.Take(1)], words);
    }

    public static bool HasGap(IReadOnlyList<string> words) => words is [.., Gap];

    private static List<string> Marked(List<string> shown, IReadOnlyList<string> words) =>
        shown.SequenceEqual(words) ? shown : [.. shown, Gap];

    [GeneratedRegex(@"^([\w.~-]*:?[/\\](?![/\\]))*[\w-]+\.(py|r|m|jl|js|sh|rb|lua|jar|dll)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Script();
}
