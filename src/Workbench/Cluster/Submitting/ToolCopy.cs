using System.Runtime.InteropServices;
using Workbench.Core.Systems;

namespace Workbench.Cluster.Submitting;

/// <summary>
/// Copies the running tool, with its Sdk and bundled plugins, so that no upgrade or rebuild reaches jobs that wait.
/// </summary>
internal static class ToolCopy
{
    private const string Name = "workbench";

    private static string Home => AppContext.BaseDirectory;

    public static void Make(string target)
    {
        // The tool may have been published into a folder that holds other things, even the results themselves.
        var own = Directory
            .EnumerateFiles(Home)
            .Where(path =>
                Path.GetExtension(path) is ".dll" or ".so" or ".dylib"
                || Path.GetFileName(path).StartsWith("libicu", StringComparison.Ordinal)
                || Path.GetFileName(path) is Name or $"{Name}.deps.json" or $"{Name}.runtimeconfig.json"
            );
        var system = ThisSystem.Name == "macOS" ? "osx" : "linux";
        var processor = ThisSystem.Processor;
        var folders = ((string[])["unix", system, $"{system}-{processor}", $"{system}-musl-{processor}"])
            .Select(platform => Path.Combine(Home, "runtimes", platform))
            .Append(Path.Combine(Home, "plugins"))
            .Where(Directory.Exists);
        var nested = folders.SelectMany(folder => Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories));
        CopyFiles(own.Concat(nested), Home, target);
    }

    /// <summary>
    /// A .NET tool package has no executable of its own, and is started by the dotnet that runs it now.
    /// </summary>
    public static string[] CommandIn(string copy) =>
        Environment.ProcessPath == Path.Combine(Home, Name)
            ? [Path.Combine(copy, Name)]
            :
            [
                Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet")),
                Path.Combine(copy, $"{Name}.dll"),
            ];

    public static void CopyFiles(IEnumerable<string> files, string from, string to)
    {
        foreach (var file in files)
        {
            var copy = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy) ?? to);
            File.Copy(file, copy, overwrite: true);
        }
    }
}
