using Workbench.Core.Systems;

namespace Workbench.Core.Text;

/// <summary>Command lines for people to paste into their shell.</summary>
internal static class ShellWords
{
    public static string Join(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    public static string Quote(string word) => ThisSystem.Quote(word);
}
