namespace Workbench.Core.Systems;

internal sealed class WindowsPrograms : IPrograms
{
    private static readonly string[] Extensions = [".com", ".exe", ".bat", ".cmd"];

    public string? In(string folder, string name) =>
        Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase)
            ? PlainFile.In(folder, name)
            : Extensions.Select(ending => PlainFile.In(folder, name + ending)).FirstOrDefault(path => path is not null);

    // Python's installer, conda and virtual environments give it no other name than python. The installer by default
    // puts only its launcher, py, on PATH.
    public string? Among(IReadOnlyList<string> folders, string name) =>
        name.ToLowerInvariant() switch
        {
            "python3" => First(folders, name, "python") ?? First(folders, "py"),
            "python" => First(folders, name) ?? First(folders, "py"),
            _ => First(folders, name),
        };

    // An entry of PATH may stand between quotes.
    private string? First(IReadOnlyList<string> folders, params string[] names) =>
        folders
            .SelectMany(folder => names.Select(name => In(folder.Trim('"'), name)))
            .FirstOrDefault(path => path is not null && !IsStoreStub(path));

    /// <summary>
    /// Windows comes with a python.exe and a python3.exe that only open its Store. A Python from the Store takes their
    /// place, and has a folder beside them.
    /// </summary>
    private static bool IsStoreStub(string program) =>
        new FileInfo(program) is { Directory: { } folder } file
        && file.Name.StartsWith("python", StringComparison.OrdinalIgnoreCase)
        && folder.Name.Equals("WindowsApps", StringComparison.OrdinalIgnoreCase)
        && !folder.EnumerateDirectories("PythonSoftwareFoundation.*").Any(own => own.EnumerateFiles(file.Name).Any());
}
