using Workbench.Core.Systems;

namespace Workbench.Core.Files;

/// <summary>
/// Writes a working file of our own so that its path always holds either the old file or the whole new one. What is
/// meant for the user goes through <see cref="OutputFolder"/>.
/// </summary>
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
            ThisSystem.Files.Rename(draft, path);
        }
        catch (Exception e) when (FileFault.Is(e))
        {
            throw OutputException.Unwritten(path, e);
        }
        finally
        {
            if (isOurs)
                FileFault.Of(() => File.Delete(draft));
        }
    }
}
