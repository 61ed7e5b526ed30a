using System.Text.RegularExpressions;

namespace Workbench.Core.Systems;

internal enum WindowsShellKind
{
    Cmd,
    PowerShell,
    GitBash,
}

/// <summary>
/// Most words get double quotes, which cmd.exe and PowerShell both take. Only for a sign that one of them expands
/// between those does it matter which of the two the user has.
/// </summary>
internal sealed partial class WindowsShell(WindowsShellKind kind) : IShell
{
    private const string TreatedDifferently = "\"$`%“”„";

    // Each of these shells gives itself away by a variable that it sets.
    public static WindowsShell OfUser() =>
        new(
            Environment.GetEnvironmentVariable("MSYSTEM") is not null ? WindowsShellKind.GitBash
            : Environment.GetEnvironmentVariable("PROMPT") is not null ? WindowsShellKind.Cmd
            : WindowsShellKind.PowerShell
        );

    public string Quote(string word)
    {
        if (kind == WindowsShellKind.GitBash)
            return PosixShell.Quoted(word);
        if (word.Length > 0 && word.All(sign => PosixShell.IsPlain(sign) || sign == '\\'))
            return word;
        if (kind == WindowsShellKind.PowerShell && word.Any(TreatedDifferently.Contains))
            return $"'{SingleQuote().Replace(word, "$0$0")}'";

        // cmd.exe has an escape for the percent sign only outside quotes.
        return string.Join("^%", word.Split('%').Select(part => part.Length == 0 && word != "" ? "" : Quoted(part)));
    }

    public IReadOnlyList<string> Expand(string path) => Wildcards.Matches(path) is [_, ..] found ? found : [path];

    /// <summary>The word between double quotes, as a program's runtime reads its command line.</summary>
    public static string Quoted(string word) =>
        $"\"{BackslashesBeforeQuote().Replace(word, "$0$0").Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex("""\\+(?="|\z)""")]
    private static partial Regex BackslashesBeforeQuote();

    // PowerShell takes the typographic ones for quotes too.
    [GeneratedRegex("['‘’‚‛]")]
    private static partial Regex SingleQuote();
}
