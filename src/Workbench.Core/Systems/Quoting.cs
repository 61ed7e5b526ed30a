using System.Text.RegularExpressions;

namespace Workbench.Core.Systems;

/// <summary>A word as it must stand in a command line to reach a program unchanged.</summary>
internal static partial class Quoting
{
    private const string ActiveInDoubleQuotes = "\"$`!“”„";

    public static bool IsPlain(char sign) =>
        char.IsAsciiLetterOrDigit(sign) || sign is '/' or '.' or '-' or '_' or ':' or '+' or '=';

    public static string ForPosix(string word) =>
        word.Length > 0 && word.All(IsPlain) ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Double quotes suit every shell, but for a sign that bash or PowerShell acts on between them.</summary>
    public static string ForAnyShell(string word) =>
        (word.Length > 0 && word.All(IsPlain)) || word.Any(ActiveInDoubleQuotes.Contains)
            ? ForPosix(word)
            : InDoubleQuotes(word);

    /// <summary>As a program on Windows reads its command line.</summary>
    public static string InDoubleQuotes(string word) =>
        $"\"{BackslashesBeforeQuote().Replace(word, "$0$0").Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex("""\\+(?="|\z)""")]
    private static partial Regex BackslashesBeforeQuote();
}
