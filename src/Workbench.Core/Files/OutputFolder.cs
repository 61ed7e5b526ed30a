using System.Text;

namespace Workbench.Core.Files;

/// <summary>Writes a file whole or not at all, making its folder if need be, and returns its path.</summary>
internal static class OutputFolder
{
    /// <exception cref="OutputException">The folder or the file cannot be written.</exception>
    public static string Write(string folder, string name, Action<Stream> write)
    {
        Create(folder, pathInError: folder);
        var path = Path.Combine(folder, name);
        AtomicFile.Write(path, write);
        return path;
    }

    public static string Write(string folder, string name, string text) =>
        Write(folder, name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>For UTF-8 text that is written piece by piece.</summary>
    public static string WriteText(string path, Action<TextWriter> write)
    {
        Create(Path.GetDirectoryName(Path.GetFullPath(path))!, pathInError: path);
        AtomicFile.Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });
        return path;
    }

    private static void Create(string folder, string pathInError)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new OutputException(pathInError, $"{e.Message.TrimEnd('.')}. Name another folder", e);
        }
    }
}
