using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Systems;

namespace Workbench.Engine.Programs;

/// <summary>
/// A function in a user's Python file. Keys, reports and <c>reproduce</c> know it as the command
/// "python: FILE:NAME", and host.py runs it.
/// </summary>
internal sealed partial record PythonFunction(string File, string Name)
{
    public const string Word = "python:";
    public const string InterpreterVariable = "WORKBENCH_PYTHON";

    private const int MostFiles = 20_000;

    private static string Host
    {
        get
        {
            using var reader = new StreamReader(typeof(PythonFunction).Assembly.GetManifestResourceStream("host.py")!);
            return reader.ReadToEnd();
        }
    }

    /// <summary>Null for any other command.</summary>
    public static PythonFunction? In(IReadOnlyList<string> words) =>
        words is [Word, var text] && Reference().Match(text) is { Success: true } match
            ? new(match.Groups["file"].Value, match.Groups["name"].Value)
            : null;

    /// <summary>The path of the active environment's Python; null if there is none.</summary>
    public static string? Interpreter()
    {
        if (Environment.GetEnvironmentVariable(InterpreterVariable) is [_, ..] chosen)
            return CommandFiles.FindProgram(chosen, Environment.CurrentDirectory);

        // An environment on Windows may have no python3 of its own.
        var isActive =
            (Environment.GetEnvironmentVariable("VIRTUAL_ENV") ?? Environment.GetEnvironmentVariable("CONDA_PREFIX"))
            is not null;
        return CommandFiles.OnPath(isActive ? "python" : "python3")
            ?? CommandFiles.OnPath(isActive ? "python3" : "python");
    }

    /// <param name="role">"algorithm" or "objective".</param>
    public string[] CommandLine(string role) => [Interpreter() ?? "python3", "-B", "-c", Host, role, File, Name];

    /// <summary>
    /// Its file, and then all that this imports from its own folder or the manifest's. A package counts whole.
    /// </summary>
    public List<string> Files(string folder)
    {
        if (PlainFile.In(folder, File) is not { } script)
            return [];
        string[] roots = [Path.GetDirectoryName(script)!, Path.GetFullPath(folder)];
        List<string> files = [script];
        HashSet<string> modules = [];
        for (var k = 0; k < files.Count && k < MostFiles; k++)
        {
            var imported = Imports()
                .Matches(System.IO.File.ReadAllText(files[k]))
                .SelectMany(match => match.Groups["module"].Captures);
            var unseen = imported.Select(module => module.Value).Where(modules.Add).ToList();
            files.AddRange([
                .. unseen.SelectMany(module => roots.SelectMany(root => FilesOf(module, root))).Except(files),
            ]);
        }
        return files;
    }

    public override string ToString() => $"{File}:{Name}";

    private static IEnumerable<string> FilesOf(string module, string root)
    {
        var package = Path.Combine(root, module);
        var files = Directory.Exists(package)
            ? Directory.EnumerateFiles(package, "*.py", SearchOption.AllDirectories)
            : [package + ".py"];
        return files
            .Take(MostFiles)
            .Select(file => PlainFile.In(root, file))
            .OfType<string>()
            .OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal);
    }

    [GeneratedRegex(@"^(?<file>.+\.py):(?<name>\w+)\z")]
    private static partial Regex Reference();

    // The first name of each module in "from a.b import c" and in "import a.b as c, d".
    [GeneratedRegex(
        @"\bfrom[ \t]+(?<module>\w+)[\w.]*[ \t]+import\b|\bimport[ \t]+(?>(?<module>\w+)[\w. \t]*(?:,[ \t]*)?)+"
    )]
    private static partial Regex Imports();
}
