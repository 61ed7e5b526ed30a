using System.IO.Compression;
using Workbench.Core.Files;
using Workbench.Core.Systems;
using Workbench.Core.Text;

namespace Workbench.Data;

/// <summary>A file in an archive or a folder.</summary>
/// <param name="Path">Within it, with forward slashes. It is only ever shown: nothing is written to it.</param>
/// <param name="Open">Reads it.</param>
internal sealed record SourceFile(string Path, Func<Stream> Open)
{
    public string Name => Path[(Path.LastIndexOf('/') + 1)..];
    public string Folder => Path[..^Name.Length];
}

/// <summary>The files of a ZIP archive or of a folder, to be read within limits.</summary>
internal sealed class DataSource : IDisposable
{
    // The largest suite has 360 files and 42 MB, and an archive may hold it twice.
    private const int MostFiles = 100_000;
    private const int MostBytes = 512 << 20;
    private const int MostLevels = 6;
    private const string Mend = "name the suite's own archive or folder";

    private readonly ZipArchive? archive;
    private readonly SizeLimit size = SizeLimit.OfContent(MostBytes, Mend);

    private DataSource(string name, IEnumerable<SourceFile> files, ZipArchive? archive = null)
    {
        Name = name;
        this.archive = archive;
        Files = [.. files.Take(MostFiles + 1)];
        if (Files.Count > MostFiles)
            throw Fault($"holds over {Numbers.Format(MostFiles)} files; {Mend}");
    }

    /// <summary>Its path or address, for messages.</summary>
    public string Name { get; }
    public IReadOnlyList<SourceFile> Files { get; }

    public static DataSource OfFolder(string folder)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MostLevels };
        var files = Directory
            .EnumerateFiles(folder, "*", options)
            .Where(path => !VisibleFiles.IsHidden(Path.GetRelativePath(folder, path)))
            .Select(path => new SourceFile(Path.GetRelativePath(folder, path).Replace('\\', '/'), () => Open(path)));
        return new DataSource(folder, files);
    }

    /// <summary>A pipe or a device has no length, and opening one could wait for ever: it reads as empty.</summary>
    public static Stream Open(string path) =>
        (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path))
            is FileInfo { Exists: true, Length: > 0 }
            ? File.OpenRead(path)
            : Stream.Null;

    /// <param name="name">Its path or address.</param>
    /// <param name="stream">The archive, which remains the caller's to dispose.</param>
    public static DataSource OfArchive(string name, Stream stream)
    {
        try
        {
            var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var files = archive.Entries.Select(entry => new SourceFile(entry.FullName.Replace('\\', '/'), entry.Open));
            return new DataSource(name, files, archive);
        }
        catch (InvalidDataException)
        {
            throw new InputException(
                name,
                null,
                "is not a whole ZIP archive; get it again, or unpack it yourself and add the folder"
            );
        }
    }

    /// <summary>Reads one byte beyond <paramref name="mostBytes"/> at most, whatever an archive claims.</summary>
    public byte[] Read(SourceFile file, int mostBytes)
    {
        try
        {
            using var stream = file.Open();
            var content = new byte[mostBytes + 1];
            var count = stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);
            size.Add(count, Name);
            return content[..count];
        }
        catch (Exception e) when (e is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw Fault($"{Spelling.Quote(file.Path)} cannot be read ({e.Message.TrimEnd('.')}); get a new copy");
        }
    }

    public InputException Fault(string message) => new(Name, null, message);

    public void Dispose() => archive?.Dispose();
}
