using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Exchange.Export;
using Workbench.Reporting;
using Workbench.Reporting.Export;
using Workbench.Reporting.Export.Word;
using Workbench.Reporting.Html;

namespace Workbench.Exporting;

/// <summary>One value of <c>export --format</c>.</summary>
/// <param name="Format">That value.</param>
/// <param name="Write">Adds its files, and returns what the user should know of them.</param>
internal sealed record Exporter(string Format, Func<ExportSource, Drafts, IReadOnlyList<string>> Write);

internal static class Exporters
{
    // In the order of --help.
    private static readonly Exporter[] All =
    [
        new("csv", Csv),
        new("latex", Latex),
        new("docx", Word),
        new("xlsx", Excel),
        new("figures", Figures),
        new("png", Pixels),
        new("html", Html),
        new("ioh", (source, drafts) => IohExport.Write(source.Analysis.Results, source.Caveats, drafts)),
        new("coco", (source, drafts) => CocoExport.Write(source.Analysis.Results, source.Caveats, drafts)),
        new("cec", (source, drafts) => CecExport.Write(source.Analysis.WithForms, drafts)),
    ];

    public static string Names => string.Join(", ", All.Select(exporter => exporter.Format));

    public static Exporter? Named(string format) =>
        Array.Find(All, exporter => exporter.Format.Equals(format, StringComparison.OrdinalIgnoreCase));

    private static IReadOnlyList<string> Csv(ExportSource source, Drafts drafts)
    {
        CsvFiles.Write(source.Analysis, drafts);
        TracesCsv.Write(source.Analysis.Results, drafts);
        SeriesCsv.Write(source.Analysis.Results, drafts);
        return [];
    }

    private static IReadOnlyList<string> Latex(ExportSource source, Drafts drafts)
    {
        LatexExport.Write(source.Document(PageStyle.AnyArticle), drafts);
        return MissingLetters.InLatex(source.Analysis.Experiment, source.Captions);
    }

    private static IReadOnlyList<string> Word(ExportSource source, Drafts drafts)
    {
        WordExport.Write(source.Document(PageStyle.Manuscript), drafts);
        return MissingLetters.InFigures(source.Analysis.Experiment);
    }

    private static IReadOnlyList<string> Excel(ExportSource source, Drafts drafts)
    {
        ExcelExport.Write(source.Pieces(), drafts);
        return [];
    }

    private static IReadOnlyList<string> Figures(ExportSource source, Drafts drafts)
    {
        FigureExport.WriteVectors(source.Pieces(), drafts);
        return MissingLetters.InFigures(source.Analysis.Experiment);
    }

    private static IReadOnlyList<string> Pixels(ExportSource source, Drafts drafts)
    {
        FigureExport.WritePixels(source.Pieces(), drafts);
        return MissingLetters.InFigures(source.Analysis.Experiment);
    }

    private static IReadOnlyList<string> Html(ExportSource source, Drafts drafts)
    {
        drafts.Add(HtmlReport.FileName, HtmlReport.Of(Report.Compose(source.Analysis)));
        return MissingLetters.InFigures(source.Analysis.Experiment);
    }
}
