using Workbench.Core.Systems;

namespace Workbench.Core.Files;

/// <summary>Writes an output so that its path always holds either the old file or the whole new one.</summary>
internal static class AtomicFile
{
    /// <exception cref="OutputException">The file cannot be written; the old one is untouched.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var draft = path + ".partial";
        var isOurs = false;
        try
        {
            using (var stream = new FileStream(draft, FileMode.Create, FileAccess.ReadWrite, FileShare.None, 64 * 1024))
            {
                isOurs = true;
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            Replace(path, draft);
        }
        catch (Exception e) when (IsFileFault(e))
        {
            throw new OutputException(
                path,
                $"{e.Message.TrimEnd('.')}. Free some space or mend the folder, and run again",
                e
            );
        }
        finally
        {
            if (isOurs)
                Discard(draft);
        }
    }

    /// <summary>
    /// Where the new file is left if the old one cannot be replaced. It keeps its extension, so that a viewer opens it.
    /// </summary>
    public static string SpareOf(string path) => Path.ChangeExtension(path, ".workbench-new" + Path.GetExtension(path));

    private static void Replace(string path, string draft)
    {
        var spare = SpareOf(path);
        try
        {
            ThisSystem.Files.Rename(draft, path);
        }
        catch (Exception e) when (IsFileFault(e))
        {
            ThisSystem.Files.Rename(draft, spare);
            throw new OutputException(
                path,
                $"it is locked or open in a viewer ({e.Message.TrimEnd('.')}). "
                    + $"The new one is {spare}; close the old one and run again to put it in its place",
                e
            );
        }
        Discard(spare);
    }

    private static void Discard(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception e) when (IsFileFault(e))
        {
            // A leftover does no harm, and must not hide what went before.
        }
    }

    private static bool IsFileFault(Exception e) => e is IOException or UnauthorizedAccessException;
}

/// <summary>
/// An output could not be written. The tool prints the message, with no stack trace, and exits with 1.
/// </summary>
internal sealed class OutputException(string path, string reason, Exception cause)
    : Exception($"{path}: cannot be written: {reason}", cause);
