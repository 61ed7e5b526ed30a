using Workbench.Core.Files;

namespace Workbench.Exchange.Containers;

/// <summary>Counts bytes as they are unpacked, since a small file can unpack to any size.</summary>
internal sealed class UnpackedSize(long limit)
{
    private long total;

    /// <exception cref="InputException">The limit is passed.</exception>
    public void Add(long bytes, string path)
    {
        if (bytes < 0 || bytes > limit - total)
            throw new InputException(
                path,
                null,
                FormattableString.Invariant($"unpacks to more than the limit of {limit >> 20} MB; import a part of it")
            );
        total += bytes;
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
