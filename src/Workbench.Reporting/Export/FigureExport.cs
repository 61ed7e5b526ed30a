using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Pdf;
using Workbench.Reporting.Sections;

namespace Workbench.Reporting.Export;

/// <summary>Each figure of the report, without its caption, as a PDF and an SVG of its own.</summary>
internal static class FigureExport
{
    /// <returns>The paths written.</returns>
    public static IReadOnlyList<string> Write(ExperimentAnalysis analysis, string folder)
    {
        var names = new FileNames();
        var paths = new List<string>();
        var report = ReportContext.ForExport(analysis);
        var figures = ReportSections.All.SelectMany(section => section.Blocks(report)).OfType<Figure>().ToList();
        if (
            analysis.Overall.RepeatsObjectives
            && TimeCharts.Of(report, report.Traces.Of(analysis.Overall)) is { } overall
        )
            figures.Add(overall);
        foreach (var figure in figures.SelectMany(figure => figure.Parts?.Invoke() ?? [figure]))
        {
            var name = names.Next(figure.Name);
            paths.Add(OutputFolder.Write(folder, name + ".pdf", stream => PdfWriter.Write(figure, stream)));
            paths.Add(OutputFolder.Write(folder, name + ".svg", SvgWriter.Write(figure)));
        }
        return paths;
    }
}
