using Workbench.Core.Files;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

/// <summary>Opens a file that is no log, and finds the tables or the matrix in it.</summary>
internal static class TableFiles
{
    /// <summary>Whether a file in a folder is worth opening, if the user has not said how they are named.</summary>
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
        var plain = new Sheet(file, null, "", []);
        if (file.Extension == ".xlsx")
            return Required([.. Sheet.OfWorkbook(file, bytes).SelectMany(InSheet)]);
        if (MatFile.IsBinary(bytes))
            return Saved(MatFile.Read(bytes, file.Path, LogFolder.MaxBytes));

        var text = TextFile.DecodeImported(bytes, file.Path, options.Encoding);
        if (OctaveText.Is(text))
            return Saved(OctaveText.Read(text, file.Path));
        if (!StartsAsMatrix(text) && HeaderSearch.Find(Sheet.OfText(file, text), options) is { } table)
            return Headed(table);
        return Required(IsWanted(file) && NumberMatrix.Parse(text, file.Path) is { } matrix ? Bare(plain, matrix) : []);

        List<IResultTable> InSheet(Sheet sheet)
        {
            if (HeaderSearch.Find([sheet], options) is { } headed)
                return Headed(headed);
            if (IsWanted(file) && NumberMatrix.Of(sheet) is { } numbers)
                return Bare(sheet, numbers);
            collector.Warn(sheet.Path, "has no table of results, and was left out");
            return [];
        }

        List<IResultTable> Saved(List<SavedVariable> variables) =>
            PlatemoRun.IsOne(file, variables)
                ? [new PlatemoRun(file, variables)]
                : Bare(plain, new NumberMatrix(SavedVariable.Choose(variables, options.Variable, file.Path), []));

        List<IResultTable> Bare(Sheet sheet, NumberMatrix numbers) =>
            BareNumbers.Of(sheet, numbers, options, collector) is { } bare ? [bare] : [];

        List<IResultTable> Headed(HeadedTable headed)
        {
            collector.Headers.UnionWith(headed.Header.Cells);

            // Nothing in a wide table says what it measures, and mealpy writes its timings in the same form.
            return !headed.HasResults && !file.IsNamed && options.Names is null && MatrixName.IsNoResult(file)
                ? []
                : [Described(headed)];
        }

        List<IResultTable> Required(List<IResultTable> tables) =>
            tables is [] && (file.IsNamed || options.Names is not null) ? throw NoHeader(file) : tables;

        bool IsWanted(ImportFile own) =>
            own.IsNamed || MatrixName.Of(own) is not null || options is not { Names: null, Rows: null };
    }

    private static IResultTable Described(HeadedTable table)
    {
        try
        {
            return new TableReader(TableDescriptions.Of(table));
        }
        catch (InputException question)
        {
            return new UnclearTable(table, question);
        }
    }

    // As one column, such a file has no numbers until a row like "215 206 201", and the row above would be its header.
    private static bool StartsAsMatrix(string text)
    {
        using var lines = new StringReader(text.TrimStart());
        var words = (lines.ReadLine() ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 1 && words.All(word => LogText.Number(word) is not null);
    }

    private static InputException NoHeader(ImportFile file) =>
        new(
            file.Path,
            1,
            "has no header above rows of numbers; "
                + "a table with one run in each row needs algorithm, objective, dimension, and best or error"
        );
}
