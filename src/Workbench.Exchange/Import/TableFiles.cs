using Workbench.Core.Files;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

/// <summary>Opens a file that is no log, and finds the tables or the matrix in it.</summary>
internal static class TableFiles
{
    /// <summary>Whether a file in a folder is worth opening.</summary>
    public static bool MayHoldResults(ImportFile file) =>
        file.Extension switch
        {
            ".csv" or ".tsv" => !RepeatsOurRuns(file),
            ".xlsx" => !file.Stem.StartsWith("~$", StringComparison.Ordinal),
            ".txt" or ".dat" or ".mat" => MatrixName.Of(file) is not null && !MatrixName.IsNoResult(file),
            _ => false,
        };

    private static bool RepeatsOurRuns(ImportFile file) =>
        file.Stem is "solutions" or "failures" or "traces" or "series"
        && File.Exists(Path.Combine(Path.GetDirectoryName(file.Path)!, "trials.csv"));

    /// <exception cref="InputException">The file is damaged, or the user named it and it holds no results.</exception>
    public static List<IResultTable> In(ImportFile file, ImportOptions options, RunCollector collector)
    {
        // A named file may be a pipe, which LogFolder would take for empty.
        var bytes = file.IsNamed ? TextFile.Bytes(file.Path, LogFolder.MaxBytes) : LogFolder.Bytes(file.Path);
        if (file.Extension == ".xlsx")
            return InWorkbook(file, bytes, options, collector);
        if (MatFile.IsBinary(bytes))
            return Saved(MatFile.Read(bytes, file.Path, LogFolder.MaxBytes));

        var text = TextFile.DecodeImported(bytes, file.Path, options.Encoding);
        if (OctaveText.Is(text))
            return Saved(OctaveText.Read(text, file.Path));
        if (!StartsAsMatrix(text) && HeaderSearch.Find(Sheet.OfText(file, text), options.Columns) is { } table)
            return Layout(table, options, collector);
        if ((file.IsNamed || MatrixName.Of(file) is not null) && NumberMatrix.Parse(text, file.Path) is { } matrix)
            return Matrix(matrix);
        return file.IsNamed ? throw NoHeader(file) : [];

        List<IResultTable> Saved(List<SavedVariable> variables) =>
            PlatemoRun.IsOne(file, variables)
                ? [new PlatemoRun(file, variables)]
                : Matrix(new NumberMatrix(SavedVariable.Choose(variables, options.Variable, file.Path), []));

        List<IResultTable> Matrix(NumberMatrix numbers) =>
            MatrixTable.Of(file, numbers, options) is { } table ? [table] : [];
    }

    // As one column, such a file has no numbers until a row like "215 206 201", and the row above would be its header.
    private static bool StartsAsMatrix(string text)
    {
        using var lines = new StringReader(text.TrimStart());
        var words = (lines.ReadLine() ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 1 && words.All(word => LogText.Number(word) is not null);
    }

    private static List<IResultTable> InWorkbook(
        ImportFile file,
        byte[] bytes,
        ImportOptions options,
        RunCollector collector
    )
    {
        List<IResultTable> tables = [];
        foreach (var sheet in Sheet.OfWorkbook(file, bytes))
        {
            if (HeaderSearch.Find([sheet], options.Columns) is { } table)
                tables.AddRange(Layout(table, options, collector));
            else if (sheet.Tab is not null)
                collector.Warn(sheet.Path, "has no table of results, and was left out");
            else if (MatrixName.Of(file) is not null && NumberMatrix.Of(sheet) is { } matrix)
                return MatrixTable.Of(file, matrix, options) is { } only ? [only] : [];
        }
        return file.IsNamed && tables.Count == 0 ? throw NoHeader(file) : tables;
    }

    private static List<IResultTable> Layout(HeadedTable table, ImportOptions options, RunCollector collector)
    {
        collector.Headers.UnionWith(table.Header.Cells);
        var layout = TableLayouts.Of(table, options);

        // Nothing in a wide table says what it measures, and mealpy writes its timings in the same form.
        var file = table.Sheet.File;
        return !file.IsNamed && layout is not LongTable && MatrixName.IsNoResult(file) ? [] : [layout];
    }

    private static InputException NoHeader(ImportFile file) =>
        new(
            file.Path,
            1,
            "has no header above rows of numbers; "
                + "a table with one run in each row needs algorithm, objective, dimension, and best or error"
        );
}
