namespace Workbench.Core.Systems;

internal static class SearchPath
{
    /// <summary>The full path of the program on PATH. Null if there is none, or the name is not a bare one.</summary>
    public static string? Find(this IPrograms programs, string name)
    {
        var path = Environment.GetEnvironmentVariable("PATH") ?? "";
        var folders = path.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return Path.GetFileName(name) == name ? programs.Among(folders, name) : null;
    }
}
