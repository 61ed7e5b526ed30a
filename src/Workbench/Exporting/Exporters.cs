using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Exchange.Export;
using Workbench.Reporting.Export;

namespace Workbench.Exporting;

/// <summary>One value of <c>export --format</c>, and how it writes results into a folder.</summary>
internal sealed record Exporter(string Format, Func<ResultSet, string, ExportResult> Write);

internal static class Exporters
{
    // In the order of --help.
    private static readonly Exporter[] All =
    [
        new("csv", Csv),
        new("latex", Latex),
        new("figures", Figures),
        new("ioh", IohExport.Write),
        new("coco", CocoExport.Write),
        new("cec", (results, folder) => CecExport.Write(ExperimentAnalysis.Of(results).WithForms, folder)),
    ];

    public static string Names => string.Join(", ", All.Select(exporter => exporter.Format));

    public static Exporter? Named(string format) =>
        Array.Find(All, exporter => exporter.Format.Equals(format, StringComparison.OrdinalIgnoreCase));

    private static ExportResult Csv(ResultSet results, string folder) =>
        new([.. CsvFiles.Write(ExperimentAnalysis.Of(results), folder), TracesCsv.Write(results, folder)], []);

    private static ExportResult Latex(ResultSet results, string folder) =>
        new(LatexExport.Write(ExperimentAnalysis.Of(results), folder), MissingLetters.InLatex(results.Experiment));

    private static ExportResult Figures(ResultSet results, string folder) =>
        new(FigureExport.Write(ExperimentAnalysis.Of(results), folder), MissingLetters.InFigures(results.Experiment));
}
