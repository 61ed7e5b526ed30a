using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Systems;

namespace Workbench.Exchange.Import;

/// <summary>Finds and reads logs, which come from strangers: nothing outside the folder is ever reached.</summary>
internal static class LogFolder
{
    public const int MaxBytes = 128 << 20;

    /// <summary>
    /// The files below a folder, in a fixed order. Hidden ones, and links that lead elsewhere, are passed over.
    /// </summary>
    public static IEnumerable<string> FilesIn(string folder)
    {
        foreach (var entry in VisibleFiles.In(folder, ignoreInaccessible: false))
        {
            var path = Path.Combine(folder, entry.Name);
            if (entry.LinkTarget is not null)
                continue;
            foreach (var file in entry is DirectoryInfo ? FilesIn(path) : [path])
                yield return file;
        }
    }

    /// <summary>The data file that a log names.</summary>
    /// <exception cref="InputException">It lies outside the log's own folder.</exception>
    public static string DataFile(string log, int? line, string named)
    {
        var folder = Path.GetDirectoryName(log) ?? "";
        var relative = named.Trim().Replace('\\', '/');
        var path = Path.Combine(folder, relative);
        var isRelative =
            relative.Length > 0
            && !Path.IsPathRooted(relative)
            && !relative.Any(sign => sign == ':' || char.IsControl(sign));
        if (isRelative && IsInside(path, folder))
            return path;
        throw new InputException(
            log,
            line,
            $"the data file '{LogText.Label(named)}' lies outside this log's folder, so it is not read; "
                + "move it there and mend the path"
        );
    }

    /// <summary>
    /// A pipe or a device has no length, and opening one could block for ever, so such a file reads as empty.
    /// </summary>
    public static byte[] Bytes(string path, int maxBytes = MaxBytes) =>
        new FileInfo(RealPath.OrNull(path) ?? path) is { Exists: true, Length: 0 }
            ? []
            : TextFile.Bytes(path, maxBytes);

    public static string Read(string path, Encoding? encoding, int maxBytes = MaxBytes) =>
        TextFile.DecodeImported(Bytes(path, maxBytes), path, encoding);

    private static bool IsInside(string path, string folder)
    {
        if (RealPath.OrNull(path) is not { } real || RealPath.OrNull(Path.Combine(folder, ".")) is not { } root)
            return false;
        var prefix = Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar;
        return real.StartsWith(prefix, StringComparison.Ordinal);
    }
}
