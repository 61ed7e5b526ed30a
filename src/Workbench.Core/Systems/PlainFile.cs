namespace Workbench.Core.Systems;

internal static class PlainFile
{
    /// <summary>The full path of a file, or of a link to one. Null for a folder, a device or nothing.</summary>
    public static string? In(string folder, string name)
    {
        if (name.Length == 0 || !File.Exists(Path.Combine(folder, name)))
            return null;
        var file = new FileInfo(Path.Combine(folder, name));

        // Reading a device, such as /dev/stdin, might never end.
        return file.DirectoryName is not ("/dev" or "/dev/fd") && LeadsToFile(file) ? file.FullName : null;
    }

    private static bool LeadsToFile(FileInfo file)
    {
        try
        {
            return (file.ResolveLinkTarget(returnFinalTarget: true) ?? file).Exists;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
