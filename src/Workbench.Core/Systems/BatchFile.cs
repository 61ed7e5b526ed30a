using System.ComponentModel;
using System.Diagnostics;

namespace Workbench.Core.Systems;

/// <summary>Only cmd.exe can run a .bat or .cmd file, and it must not take an argument for a command.</summary>
internal static class BatchFile
{
    private const string Variable = "WORKBENCH_BATCH_COMMAND";

    public static bool Is(string program) => Path.GetExtension(program).ToLowerInvariant() is ".bat" or ".cmd";

    /// <exception cref="Win32Exception">An argument cannot be passed.</exception>
    public static ProcessStartInfo Command(string file, IEnumerable<string> arguments)
    {
        // No quotes protect these: a line break ends the command, and 'call' in the file would expand %NAME% again.
        if (arguments.Any(word => word.AsSpan().ContainsAny('\r', '\n', '%')))
            throw new Win32Exception("a batch file cannot take an argument with % or a line break; put that in a file");
        var line = string.Join(' ', arguments.Prepend(file).Select(Quote));

        // Coming out of a variable, the line keeps its first quotes, and any percent sign in the file's path. The
        // switches turn off the registry's start-up commands, the echo of each line, and the expansion of !NAME!.
        var shell = Path.Combine(Environment.SystemDirectory, "cmd.exe");
        return new ProcessStartInfo(shell, $"/d /q /v:off /c %{Variable}%") { Environment = { [Variable] = line } };
    }

    // The file sees the quotes in %1, so a plain word gets none. An equals sign would split it in two.
    private static string Quote(string word) =>
        word.Length > 0 && word.All(sign => (Quoting.IsPlain(sign) && sign != '=') || sign == '\\')
            ? word
            : Quoting.InDoubleQuotes(word);
}
