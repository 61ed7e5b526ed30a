using System.ComponentModel;
using System.Text;
using CsCheck;
using Workbench.Core.Systems;

namespace Workbench.Core.Tests;

/// <summary>The rules for Windows that need no Windows.</summary>
public sealed class WindowsRulesTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_word_in_double_quotes_reaches_a_program_from_cmd_unchanged() =>
        Gen.String[Gen.Char["a \\\"^&|<>()'$中"], 0, 8]
            .Sample(
                word => Assert.Equal(word, ReadByRuntime(ReadByCmd(Quoting.InDoubleQuotes(word)))),
                seed: "0000000000a1",
                iter: 2000,
                threads: 1
            );

    [Theory]
    [InlineData("race.yaml", "race.yaml")]
    [InlineData("Ann's 实验.yaml", "\"Ann's 实验.yaml\"")]
    [InlineData(@"reports\m", @"""reports\m""")]
    [InlineData(@"my lab\", @"""my lab\\""")]
    [InlineData("$(date).yaml", "'$(date).yaml'")]
    public void A_word_is_quoted_for_every_shell_where_it_can_be(string word, string quoted) =>
        Assert.Equal(quoted, Quoting.ForAnyShell(word));

    [Theory]
    [InlineData("logs/*", "logs/B logs/a logs/c.csv")]
    [InlineData("logs/*/", "logs/B logs/a")]
    [InlineData("l*/?/*.csv", "logs/B/2.CSV logs/a/1.csv")]
    [InlineData("logs/*/1.csv", "logs/a/1.csv")]
    [InlineData("logs/*.info", "")]
    [InlineData("none/*", "")]
    [InlineData("logs/.old", "logs/.old")]
    public void Wildcards_match_as_in_a_posix_shell_but_ignore_case(string pattern, string expected)
    {
        Files("logs/a/1.csv logs/B/2.CSV logs/c.csv logs/.old/1.csv");

        var found = VisibleFiles.Matching(folder.PathOf(pattern));

        Assert.Equal(expected, string.Join(' ', found.Select(Relative)));
    }

    [Theory]
    [InlineData("python3", "venv/python.exe tools/python3.exe", "venv/python.exe")]
    [InlineData("python3", "venv/python.exe venv/python3.exe", "venv/python3.exe")]
    [InlineData("python3", "WindowsApps/python3.exe WindowsApps/python.exe tools/python.exe", "tools/python.exe")]
    [InlineData("python3", "venv/py.exe tools/python.exe", "tools/python.exe")]
    [InlineData("python", "WindowsApps/python.exe tools/py.exe", "tools/py.exe")]
    [InlineData("python3", "WindowsApps/python3.exe", null)]
    [InlineData(
        "python3",
        "WindowsApps/python3.exe WindowsApps/PythonSoftwareFoundation.Python.3.12_q/python3.exe",
        "WindowsApps/python3.exe"
    )]
    [InlineData("julia", "WindowsApps/julia.exe", "WindowsApps/julia.exe")]
    [InlineData("sim", "tools/sim.bat tools/sim.exe", "tools/sim.exe")]
    [InlineData("sim.v2", "tools/sim.v2 tools/sim.v2.cmd", "tools/sim.v2.cmd")]
    [InlineData("sim.bat", "tools/sim.bat tools/sim.exe", "tools/sim.bat")]
    [InlineData("sim.py", "tools/sim.py", null)]
    public void A_program_is_found_as_its_user_means_it(string name, string files, string? expected)
    {
        Files(files);
        string[] path = [folder.PathOf("venv"), folder.PathOf("WindowsApps"), $"\"{folder.PathOf("tools")}\""];

        var found = new WindowsPrograms().Among(path, name);

        Assert.Equal(expected, found is null ? null : Relative(found));
    }

    [Theory]
    [InlineData("a\nb")]
    [InlineData("%PATH%")]
    public void An_argument_that_a_batch_file_would_change_is_refused(string argument) =>
        Assert.Throws<Win32Exception>(() => BatchFile.Command("sim.bat", [argument]));

    [Fact]
    public void A_long_path_on_a_network_drive_gets_the_prefix_of_its_kind()
    {
        var rest = new string('x', 300);
        string Source(string path) => new WindowsFiles().DatabaseAt(path).DataSource;

        Assert.Equal(@"\\lab\home\results.db", Source(@"\\lab\home\results.db"));
        Assert.Equal($@"\\?\UNC\lab\home\{rest}", Source($@"\\lab\home\{rest}"));
        Assert.Equal($@"\\?\C:\{rest}", Source($@"\\?\C:\{rest}"));
    }

    [Fact]
    public void An_exit_code_on_windows_is_a_crash_or_the_programs_own_but_never_a_signal()
    {
        var processes = new WindowsProcesses();

        Assert.Contains("access violation", processes.DeathOf(-1073741819));
        Assert.Null(processes.DeathOf(-1));
        Assert.Null(processes.DeathOf(137));
        Assert.Null(processes.SignalOf(137));
    }

    // A special sign must lie between quotes.
    private static string ReadByCmd(string typed)
    {
        var isQuoted = false;
        foreach (var sign in typed)
        {
            Assert.DoesNotContain(sign, isQuoted ? "" : "^&|<>() ");
            isQuoted ^= sign == '"';
        }
        Assert.False(isQuoted);
        return typed;
    }

    // Microsoft's rules for the arguments of a C program.
    private static string ReadByRuntime(string line)
    {
        var word = new StringBuilder();
        var isQuoted = false;
        for (var k = 0; k < line.Length; k++)
        {
            var slashes = line[k..].TakeWhile(sign => sign == '\\').Count();
            k += slashes;
            var isQuote = k < line.Length && line[k] == '"';
            word.Append('\\', isQuote ? slashes / 2 : slashes);
            if (k == line.Length)
                break;
            Assert.True(isQuoted || line[k] != ' ');
            if (!isQuote || slashes % 2 == 1)
                word.Append(line[k]);
            else if (isQuoted && line[(k + 1)..].StartsWith('"'))
                word.Append(line[++k]);
            else
                isQuoted = !isQuoted;
        }
        return word.ToString();
    }

    private void Files(string names) => Array.ForEach(names.Split(' '), name => folder.Write(name, ""));

    private string Relative(string path) => Path.GetRelativePath(folder.Root, path).Replace('\\', '/');
}
