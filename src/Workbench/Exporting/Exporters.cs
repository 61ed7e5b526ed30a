using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Exchange.Export;
using Workbench.Reporting.Export;

namespace Workbench.Exporting;

/// <summary>Adds the files of a format, and returns what the user should know of them.</summary>
/// <param name="analysis">The results.</param>
/// <param name="caveats">The headline's, for a format that does not get them from the report.</param>
/// <param name="drafts">Takes the files.</param>
internal delegate IReadOnlyList<string> WriteExport(
    ExperimentAnalysis analysis,
    IReadOnlyList<string> caveats,
    Drafts drafts
);

/// <summary>One value of <c>export --format</c>.</summary>
internal sealed record Exporter(string Format, WriteExport Write);

internal static class Exporters
{
    // In the order of --help.
    private static readonly Exporter[] All =
    [
        new("csv", (analysis, _, drafts) => Csv(analysis, drafts)),
        new("latex", (analysis, _, drafts) => Latex(analysis, drafts)),
        new("figures", (analysis, _, drafts) => Figures(analysis, drafts)),
        new("ioh", (analysis, caveats, drafts) => IohExport.Write(analysis.Results, caveats, drafts)),
        new("coco", (analysis, caveats, drafts) => CocoExport.Write(analysis.Results, caveats, drafts)),
        new("cec", (analysis, _, drafts) => CecExport.Write(analysis.WithForms, drafts)),
    ];

    public static string Names => string.Join(", ", All.Select(exporter => exporter.Format));

    public static Exporter? Named(string format) =>
        Array.Find(All, exporter => exporter.Format.Equals(format, StringComparison.OrdinalIgnoreCase));

    private static IReadOnlyList<string> Csv(ExperimentAnalysis analysis, Drafts drafts)
    {
        CsvFiles.Write(analysis, drafts);
        TracesCsv.Write(analysis.Results, drafts);
        return [];
    }

    private static IReadOnlyList<string> Latex(ExperimentAnalysis analysis, Drafts drafts)
    {
        LatexExport.Write(analysis, drafts);
        return MissingLetters.InLatex(analysis.Experiment);
    }

    private static IReadOnlyList<string> Figures(ExperimentAnalysis analysis, Drafts drafts)
    {
        FigureExport.Write(analysis, drafts);
        return MissingLetters.InFigures(analysis.Experiment);
    }
}
