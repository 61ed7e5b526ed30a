namespace Workbench.Core.Systems;

internal sealed class PosixShell : IShell
{
    public static bool IsPlain(char sign) =>
        char.IsAsciiLetterOrDigit(sign) || sign is '/' or '.' or '-' or '_' or ':' or '+' or '=';

    public static string Quoted(string word) =>
        word.Length > 0 && word.All(IsPlain) ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    public string Quote(string word) => Quoted(word);

    public IReadOnlyList<string> Expand(string path) => [path];
}
