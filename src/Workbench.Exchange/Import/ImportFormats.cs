using Workbench.Core.Files;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

/// <summary>Decides which files of a path are read, and by which reader.</summary>
internal sealed class ImportFormats(ImportOptions options, RunCollector collector, Archives archives)
{
    public static IReadOnlyList<IImportFormat> Logs { get; } = [new InfoFormat(), new IohFormat()];

    /// <exception cref="InputException">A file is damaged, or the path holds no results.</exception>
    public void Read(string path)
    {
        try
        {
            if (!(Directory.Exists(path) ? TryReadFolder(path) : TryReadNamedFile(path)))
                throw new InputException(
                    path,
                    null,
                    "holds no log of COCO or IOHprofiler, no competition's matrix and no table of results"
                );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, null, $"cannot be read: {e.Message}");
        }
    }

    // Tables beside logs mostly repeat their runs, and workbooks and archives those of the files beside them.
    private bool TryReadFolder(string folder)
    {
        var files = LogFolder.FilesIn(folder).Select(path => new ImportFile(path, IsNamed: false)).ToList();
        var tables = files.FindAll(TableFiles.MayHoldResults);
        var packed = files.FindAll(file => Archives.IsArchive(file.Path));
        var read = files.FindAll(TryReadLog);
        if (read.Count == 0)
            read = ReadFirstKind(tables.Where(file => file.Extension != ".xlsx"));
        if (read.Count == 0)
            read = ReadFirstKind(tables.Where(file => file.Extension == ".xlsx"));
        if (read.Count == 0)
            read = packed.FindAll(TryReadArchive);
        collector.PassedOver.AddRange(tables.Concat(packed).Except(read).Select(file => file.Path));
        return read.Count > 0;
    }

    private List<ImportFile> ReadFirstKind(IEnumerable<ImportFile> files)
    {
        var first = TableKind.Doubtful;
        List<ImportFile> read = [];
        List<IResultTable> waiting = [];
        foreach (var file in files)
        {
            foreach (var table in TableFiles.In(file, options, collector))
            {
                if (table.Kind > first)
                    continue;
                if (table.Kind < first)
                {
                    first = table.Kind;
                    read.Clear();
                    waiting.Clear();
                }
                read.Add(file);

                // Nothing can displace these, so they need not all stay in memory.
                if (first == TableKind.Runs)
                    table.AddTo(collector);
                else
                    waiting.Add(table);
            }
        }
        waiting.ForEach(table => table.AddTo(collector));
        return read;
    }

    private bool TryReadNamedFile(string path)
    {
        if (!File.Exists(path))
            throw new InputException(path, null, "no such file or folder; check the path");
        var file = new ImportFile(path, IsNamed: true);
        if (Archives.IsArchive(path))
            return TryReadArchive(file);
        if (Logs.Any(format => format.Extension == file.Extension))
            return TryReadLog(file);
        if (WhyNotRead(file) is { } reason)
            throw new InputException(path, null, reason);

        // People save tables of text under any name.
        var tables = TableFiles.In(file, options, collector);
        tables.ForEach(table => table.AddTo(collector));
        return tables.Count > 0;
    }

    private bool TryReadLog(ImportFile file) =>
        Logs.Any(format => format.Extension == file.Extension && format.TryRead(file, collector));

    private bool TryReadArchive(ImportFile file) =>
        !collector.IsNew(file.Path) || TryReadFolder(archives.Unpack(file.Path));

    private static string? WhyNotRead(ImportFile file) =>
        file.Extension switch
        {
            ".bz2" or ".xz" or ".7z" or ".rar" =>
                "is an archive that is not .zip or .tgz; unpack it, and name the folder",
            ".xls" or ".ods" => "is a workbook that is not .xlsx; save it as .xlsx or CSV, and name that",
            ".dat" when MatrixName.Of(file) is not null => null,
            ".dat" or ".tdat" => "is only part of a log; name its .info or .json file, or their folder",
            ".db" or ".pdf" =>
                "is not a log; a folder of Workbench's own needs no import, so give it to 'workbench report'",
            _ => null,
        };
}
