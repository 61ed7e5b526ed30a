using System.Buffers.Binary;
using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using Workbench.Core.Files;

namespace Workbench.Exchange.Containers;

/// <summary>
/// Unpacks the archives of one import into a temporary folder, which lasts until this is disposed. Only plain files
/// that could hold results are written, and all archives share one limit on their size.
/// </summary>
/// <param name="encoding">Of the names in a .zip that are not Unicode.</param>
/// <param name="maxBytes">The limit.</param>
internal sealed class Archives(Encoding? encoding, long maxBytes = 2L << 30) : IDisposable
{
    private const int MaxEntries = 200_000;
    private const int MaxDepth = 4;

    private static readonly string[] Packed = [".zip", ".tgz", ".gz", ".tar"];
    private static readonly string[] Wanted =
    [
        .. Packed,
        .. ".info .dat .tdat .json .csv .tsv .txt .mat .xlsx".Split(' '),
    ];

    private readonly SizeLimit size = LimitOf(maxBytes);
    private readonly List<(string Folder, string Archive, int Depth)> unpacked = [];
    private DirectoryInfo? root;
    private int entries;

    public static SizeLimit LimitOf(long bytes) => SizeLimit.OfContent(bytes, "import a part of it");

    public static bool IsArchive(string path) => Packed.Contains(ExtensionOf(path));

    /// <returns>The folder with its content, named as the archive is.</returns>
    /// <exception cref="InputException">The archive is damaged, too large, or leads out of its folder.</exception>
    public string Unpack(string path)
    {
        var depth = 1 + unpacked.Find(outer => path.StartsWith(outer.Folder, StringComparison.Ordinal)).Depth;
        if (depth > MaxDepth)
            throw new InputException(path, null, "lies too deep in other archives; unpack them, and name it");
        root ??= Directory.CreateTempSubdirectory("workbench-import-");
        var own = root.CreateSubdirectory(FormattableString.Invariant($"{unpacked.Count}")).FullName;
        var name = Path.GetFileNameWithoutExtension(path);
        var stem = ExtensionOf(name) == ".tar" ? name[..^4] : name;
        var folder = Directory.CreateDirectory(Path.Combine(own, stem.Trim('.') is "" ? "archive" : stem)).FullName;
        unpacked.Add((folder, path, depth));
        try
        {
            // A pipe has no length either, and opening one could block for ever.
            using var file = new FileInfo(path) is { Length: 0, LinkTarget: null } ? Stream.Null : File.OpenRead(path);
            if (ExtensionOf(path) == ".zip")
                UnpackZip(file, folder, path);
            else
                UnpackTarOrGzip(file, folder, path);
            return folder;
        }
        catch (Exception e) when (IsDamage(e))
        {
            throw new InputException(path, null, "is a damaged, cut-off or encrypted archive; download it again");
        }
    }

    /// <summary>A path or a message, with each archive's own path in place of its temporary folder.</summary>
    public string Shown(string text)
    {
        foreach (var (folder, archive, _) in Enumerable.Reverse(unpacked))
            text = text.Replace(folder, archive, StringComparison.Ordinal);
        return text;
    }

    public void Dispose() => root?.Delete(recursive: true);

    private static bool IsDamage(Exception e) =>
        e
            is InvalidDataException
                or EndOfStreamException
                or FormatException
                or OverflowException
                or ArgumentException
                or NotSupportedException
                or InvalidOperationException;

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private void UnpackZip(Stream file, string folder, string path)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true, encoding);
        foreach (var entry in zip.Entries)
        {
            var isLink = (entry.ExternalAttributes >>> 28) == 0xA;
            if (Target(entry.FullName, folder, path) is not { } target || isLink)
                continue;
            if (entry.FullName.Contains('\uFFFD', StringComparison.Ordinal))
                throw new InputException(path, null, "has file names that are not UTF-8; give --encoding, such as gbk");
            using var source = entry.Open();
            using var copy = File.Create(target);
            size.Copy(source, copy, path);
            copy.Position = 0;
            var checksum = new Crc32();
            checksum.Append(copy);
            if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
                throw new InvalidDataException();
        }
    }

    private void UnpackTarOrGzip(Stream file, string folder, string path)
    {
        var scratch = Path.Combine(root!.FullName, "scratch");
        using var plain = File.Create(scratch, 1 << 16, FileOptions.DeleteOnClose);

        // Some browsers unpack a .tgz as they download it, and keep its name.
        var isGzip = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        file.Position = 0;
        using (var source = isGzip ? new GZipStream(file, CompressionMode.Decompress, leaveOpen: true) : null)
            size.Copy(source ?? file, plain, path);
        plain.Position = 0;

        var name = Path.GetFileNameWithoutExtension(path);
        if (plain.Length == 0)
            throw new InvalidDataException();
        if (ExtensionOf(path) != ".gz" || ExtensionOf(name) == ".tar")
        {
            UnpackTar(plain, folder, path);
            return;
        }

        // A cut-off stream ends without a fault, but a whole one ends with its length.
        Span<byte> length = stackalloc byte[4];
        file.Position = file.Length - 4;
        file.ReadExactly(length);
        if (isGzip && BinaryPrimitives.ReadUInt32LittleEndian(length) != (uint)plain.Length)
            throw new InvalidDataException();
        if (Target(name, folder, path) is { } target)
            Save(plain, target);
    }

    private void UnpackTar(FileStream plain, string folder, string path)
    {
        using var tar = new TarReader(plain, leaveOpen: true);
        while (tar.GetNextEntry() is { } entry)
        {
            var isFile = entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile;
            if (entry.Length > plain.Length - entry.DataOffset)
                throw new EndOfStreamException();
            if (Target(entry.Name, folder, path) is { } target && isFile)
                Save(entry.DataStream ?? Stream.Null, target);
        }
    }

    private static void Save(Stream source, string target)
    {
        using var copy = File.Create(target);
        source.CopyTo(copy);
    }

    /// <summary>Where an entry goes; null for one that cannot hold results.</summary>
    private string? Target(string entry, string folder, string path)
    {
        entries++;
        if (entries > MaxEntries)
            throw new InputException(path, null, "takes the import past 200,000 packed files; import a part of it");
        var parts = entry.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Where(part => part != ".").ToList();
        if (parts.Count == 0 || entry[^1] is '/' or '\\' || !Wanted.Contains(ExtensionOf(parts[^1])))
            return null;
        var target = Path.GetFullPath(Path.Join([folder, .. parts]));
        if (parts.Contains("..") || !target.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            throw new InputException(path, null, "has a file whose path leads out of the archive; pack it again");
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        return target;
    }
}
