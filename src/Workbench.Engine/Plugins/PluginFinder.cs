using Workbench.Core.Files;
using Workbench.Core.Systems;
using Workbench.Engine.Plugins.Sources;

namespace Workbench.Engine.Plugins;

/// <summary>Finds the plugins at a path, and tells them from the libraries that they bring along.</summary>
internal static class PluginFinder
{
    private const int DeepestFolder = 5;

    /// <param name="path">A DLL, a lone .cs file, or a folder to search for DLLs.</param>
    /// <param name="bundled">Whether it is the tool's own folder.</param>
    /// <param name="warnings">Gets a line for each file that is neither a plugin nor a plugin's library.</param>
    /// <exception cref="InputException">A lone file does not compile.</exception>
    public static List<PluginFile> Find(string path, bool bundled, List<InputError> warnings)
    {
        var isFolder = Directory.Exists(path);
        var managed = new List<PluginFile>();
        foreach (var dll in isFolder ? Dlls(path, depth: 0) : [path])
        {
            try
            {
                if (PluginSource.IsSource(dll))
                    managed.Add(PluginFile.Compiled(dll));
                else if (PluginFile.Read(dll, bundled) is { } file)
                    managed.Add(file);
                else if (!isFolder)
                    warnings.Add(new(dll, null, "skipped: a native library, not a .NET plugin"));
            }
            catch (Exception e) when (e is BadImageFormatException or IOException or UnauthorizedAccessException)
            {
                warnings.Add(
                    new(
                        dll,
                        null,
                        e is BadImageFormatException ? "skipped: not a .NET assembly" : $"skipped: {e.Message}"
                    )
                );
            }
        }

        var plugins = managed.Where(file => file.References.ContainsKey(PluginFile.SdkName)).ToList();
        foreach (var other in managed.Except(plugins).Where(file => !isFolder || !IsLibrary(file, managed)))
            warnings.Add(new(other.GivenPath, null, $"skipped: not a plugin, as it does not use {PluginFile.SdkName}"));
        if (isFolder && managed.Count == 0)
            warnings.Add(new(path, null, "holds no plugin; build it first with 'dotnet build', or name a .cs file"));
        return plugins;
    }

    /// <summary>Whether another DLL in its folder needs it, by reference or in its .deps.json.</summary>
    public static bool IsLibrary(PluginFile file, IEnumerable<PluginFile> others) =>
        file.Name == PluginFile.SdkName
        || others.Any(other =>
            other != file
            && other.Folder == file.Folder
            && (
                other.References.ContainsKey(file.Name)
                || Lists(Path.ChangeExtension(other.FilePath, ".deps.json"), file)
            )
        );

    private static bool Lists(string dependencies, PluginFile file) =>
        File.Exists(dependencies)
        && File.ReadAllText(dependencies).Contains(Path.GetFileName(file.FilePath), StringComparison.Ordinal);

    // obj/ and ref/ hold a build's intermediate copies, runtimes/ its native libraries, and hidden folders nothing of
    // ours.
    private static IEnumerable<string> Dlls(string folder, int depth)
    {
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var here = Directory
            .EnumerateFiles(folder, "*.dll", options)
            .Where(dll => !VisibleFiles.IsHidden(Path.GetFileName(dll)))
            .Where(dll => !dll.EndsWith(".resources.dll", StringComparison.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal);
        var below = Directory
            .EnumerateDirectories(folder, "*", options)
            .Where(child => !VisibleFiles.IsHidden(Path.GetFileName(child)))
            .Where(child => depth < DeepestFolder && Path.GetFileName(child) is not ("obj" or "ref" or "runtimes"))
            .Order(StringComparer.Ordinal)
            .SelectMany(child => Dlls(child, depth + 1));
        return here.Concat(below);
    }
}
