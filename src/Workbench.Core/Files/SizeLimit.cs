using static System.FormattableString;

namespace Workbench.Core.Files;

/// <summary>Counts bytes as they come, since a pipe may never end, and a small file can unpack to any size.</summary>
internal sealed class SizeLimit
{
    private readonly string complaint;
    private long left;

    private SizeLimit(long bytes, string complaint)
    {
        left = bytes;
        this.complaint = complaint;
    }

    public static SizeLimit OfFile(long bytes) =>
        new(bytes, Invariant($"larger than the limit of {bytes >> 20} MB; is it the right file?"));

    public static SizeLimit OfContent(long bytes, string mend) =>
        new(bytes, Invariant($"unpacks to more than the limit of {bytes >> 20} MB; {mend}"));

    /// <exception cref="InputException">So many more bytes would pass the limit.</exception>
    public void Check(long bytes, string path)
    {
        if (bytes < 0 || bytes > left)
            throw new InputException(path, null, complaint);
    }

    /// <exception cref="InputException">The limit is passed.</exception>
    public void Add(long bytes, string path)
    {
        Check(bytes, path);
        left -= bytes;
    }

    /// <exception cref="InputException">The limit is passed.</exception>
    public void Copy(Stream source, Stream target, string path)
    {
        var chunk = new byte[1 << 16];
        for (var count = source.Read(chunk); count > 0; count = source.Read(chunk))
        {
            Add(count, path);
            target.Write(chunk, 0, count);
        }
    }
}
