using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

/// <summary>Decides which files of a path are read, and by which reader.</summary>
internal sealed class ImportFormats(ImportOptions options, RunCollector collector, Archives archives)
{
    /// <summary>By the extension of a log's index. A reader returns false for a file of some other kind.</summary>
    private static readonly Dictionary<string, Func<ImportFile, RunCollector, bool>> Logs = new()
    {
        [".info"] = InfoFormat.TryRead,
        [".json"] = IohFormat.TryRead,
    };

    private readonly List<(ImportFile File, IResultTable Table)> displaced = [];

    /// <summary>A table that was passed over for a better one must not take an algorithm with it.</summary>
    /// <exception cref="InputException">One would.</exception>
    public void RefuseLostAlgorithms()
    {
        var known = collector.Runs.Select(run => run.Algorithm).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (file, table) in displaced)
        {
            var labels = table.Algorithms.Select(label => LogText.Label(CsvText.Unguarded(label)));
            if (labels.FirstOrDefault(label => !known.Contains(label)) is { } lost)
                throw new InputException(
                    file.Path,
                    null,
                    $"has results of '{lost}', which the other tables in its folder lack; name each file that "
                        + $"you want, in place of the folder"
                );
        }
    }

    /// <exception cref="InputException">A file is damaged, or the path holds no results.</exception>
    public void Read(string path)
    {
        try
        {
            if (!(Directory.Exists(path) ? TryReadFolder(path) : TryReadNamedFile(path)))
                throw new InputException(
                    path,
                    null,
                    options.Names is { } names
                        ? $"has no file that fits --names {names.Text}"
                        : "holds no log of COCO or IOHprofiler, no competition's matrix and no table of results; "
                            + "if its files' names give the labels, say how, as in --names "
                            + "\"{algorithm}_{objective}.txt\""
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
        if (options.Names is { } names)
        {
            var fitting = files.FindAll(file => names.Match(file).Count > 0);
            fitting.ForEach(file => ReadTables(file));
            collector.PassedOver.AddRange(files.Except(fitting).Select(file => file.Path));
            return fitting.Count > 0;
        }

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
        List<(ImportFile File, IResultTable Table, TableKind Kind)> waiting = [];
        foreach (var file in files)
        {
            foreach (var table in TableFiles.In(file, options, collector))
            {
                var kind = table.Kind;
                first = kind < first ? kind : first;
                if (kind != TableKind.Runs)
                {
                    waiting.Add((file, table, kind));
                    continue;
                }

                // Nothing can displace these, so they need not all stay in memory.
                table.AddTo(collector);
                read.Add(file);
            }
        }

        var chosen = waiting.FindAll(each => each.Kind == first);
        chosen.ForEach(each => each.Table.AddTo(collector));
        displaced.AddRange(waiting.Except(chosen).Select(each => (each.File, each.Table)));
        return [.. read, .. chosen.Select(each => each.File)];
    }

    private bool TryReadNamedFile(string path)
    {
        if (!File.Exists(path))
            throw new InputException(path, null, "no such file or folder; check the path");
        var file = new ImportFile(path, IsNamed: true);
        if (Archives.IsArchive(path))
            return TryReadArchive(file);
        if (Logs.ContainsKey(file.Extension))
            return TryReadLog(file);
        if (options is { Names: null, Rows: null } && WhyNotRead(file) is { } reason)
            throw new InputException(path, null, reason);

        // People save tables of text under any name.
        return options.Names?.Match(file) is not { Count: 0 } && ReadTables(file);
    }

    private bool ReadTables(ImportFile file)
    {
        var tables = TableFiles.In(file, options, collector);
        tables.ForEach(table => table.AddTo(collector));
        return tables.Count > 0;
    }

    private bool TryReadLog(ImportFile file) => Logs.TryGetValue(file.Extension, out var read) && read(file, collector);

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
