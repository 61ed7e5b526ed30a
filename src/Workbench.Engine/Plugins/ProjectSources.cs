using Workbench.Core.Files;
using Workbench.Core.Systems;

namespace Workbench.Engine.Plugins;

/// <summary>Notices a plugin that has been edited and not built again.</summary>
internal static class ProjectSources
{
    /// <summary>Null unless the DLL lies under the bin folder of a project that has a newer source file.</summary>
    public static InputError? WarningFor(string dll)
    {
        var bin = new FileInfo(dll).Directory;
        while (bin is { Name: not "bin" })
            bin = bin.Parent;
        if (bin?.Parent is not { } project || !File.Exists(ProjectFile(project, dll)))
            return null;

        var newest = SourcesIn(project).MaxBy(source => source.LastWriteTimeUtc);
        return newest?.LastWriteTimeUtc > File.GetLastWriteTimeUtc(dll)
            ? new(
                dll,
                null,
                $"its source {Path.GetRelativePath(project.FullName, newest.FullName)} is newer, "
                    + "so the code from before that edit is used; build it again with 'dotnet build'"
            )
            : null;
    }

    private static string ProjectFile(DirectoryInfo project, string dll) =>
        Path.Combine(project.FullName, Path.GetFileNameWithoutExtension(dll) + ".csproj");

    private static IEnumerable<FileInfo> SourcesIn(DirectoryInfo folder)
    {
        var entries = VisibleFiles.In(folder.FullName);
        var below = entries
            .OfType<DirectoryInfo>()
            .Where(child => child is { Name: not ("bin" or "obj"), LinkTarget: null })
            .Where(child => !child.EnumerateFiles("*.csproj", new EnumerationOptions()).Any())
            .SelectMany(SourcesIn);
        return entries.OfType<FileInfo>().Where(file => file.Extension == ".cs").Concat(below);
    }
}
