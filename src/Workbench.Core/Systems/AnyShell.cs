namespace Workbench.Core.Systems;

/// <summary>Quoting for a command in a report, which is read on every system.</summary>
internal static class AnyShell
{
    private const string Expanded = "\"$`\\!%“”„";

    /// <summary>Double quotes suit every shell, unless the word has a sign that one of them expands there.</summary>
    public static string Quote(string word) =>
        word.All(PosixShell.IsPlain) || word.Any(Expanded.Contains) || word.Any(char.IsControl)
            ? PosixShell.Quoted(word)
            : $"\"{word}\"";
}
