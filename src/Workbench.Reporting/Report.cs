using System.Text;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Export;
using Workbench.Reporting.Pdf;
using Workbench.Reporting.Sections;
using Workbench.Reporting.Sections.Front;
using Workbench.Reporting.Sections.Setup;

namespace Workbench.Reporting;

/// <summary>What the caller adds to a report.</summary>
internal sealed record ReportExtras
{
    /// <summary>
    /// Each is printed in the place of the section with its name, whatever the manifest lists.
    /// </summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];
}

/// <summary>The PDF report.</summary>
internal static class Report
{
    public static Vocabulary Vocabulary { get; } =
        new(
            ReportSections.Names,
            [.. TableKinds.All.Select(kind => kind.Name)],
            [.. FigureKinds.All.Select(kind => kind.Name)]
        );

    public static void Write(ExperimentAnalysis analysis, Stream stream, ReportExtras? extras = null) =>
        PdfWriter.Write(Compose(analysis, extras), stream);

    public static Document Compose(ExperimentAnalysis analysis, ReportExtras? extras = null)
    {
        if (analysis.Results.HasOnlyMeans)
            return QuotedPage.Of(analysis.Experiment);
        var report = new ReportContext(analysis);
        var options = analysis.Experiment.Report;
        var hasFrontPage = options.Includes(ReportSections.Verdict);
        List<Block> front = [FrontPage.Title(report)];
        if (hasFrontPage)
            (front, report.FrontPage) = FrontPage.Of(report);
        var sections = Sections(report, extras).Where(section => section.Blocks.Count > 0).ToList();
        List<Block> blocks = [.. front];
        if (sections.Count > 1)
            blocks.Add(new Contents());
        if (sections.Count > 0 && hasFrontPage)
            blocks.Add(new PageBreak());
        foreach (var section in sections)
            blocks.AddRange([new Heading(1, section.Title), .. section.Blocks]);
        return new Document(FrontPage.Title(report).Title, blocks)
        {
            Authors = options.Authors,
            Paper = options.Paper,
            Attachments = [.. Attachments(report)],
        };
    }

    private static IEnumerable<Section> Sections(ReportContext report, ReportExtras? extras)
    {
        // Without a first page to give the gravest warnings, they all come first.
        var cautionsBefore = report.FrontPage.HasHeadline ? ReportSections.FirstOfDetail : ReportSections.All[0].Name;
        foreach (var type in ReportSections.All)
        {
            if (type.Name == cautionsBefore)
                yield return new Section("", CautionSection.Title, [.. CautionSection.Of(report)]);
            if (extras?.Sections.FirstOrDefault(section => section.Name == type.Name) is { } supplied)
                yield return supplied;
            else if (report.Experiment.Report.Includes(type.Name, type.OnRequest))
                yield return new Section(type.Name, type.Title, [.. type.Blocks(report)]);
        }
    }

    private static IEnumerable<Attachment> Attachments(ReportContext report)
    {
        var analysis = report.Analysis;
        if (analysis.Experiment.Protocol is { } protocol)
            yield return new Attachment(
                "manifest.yaml",
                "The manifest that was run, without its comments",
                Encoding.UTF8.GetBytes(protocol.ManifestText)
            );
        yield return new Attachment(
            "experiment.json",
            "The set-up, with the plugins' versions and hashes",
            Encoding.UTF8.GetBytes(ExperimentJson.Write(analysis.Experiment))
        );
        yield return new Attachment("trials.csv", "The result of every trial", CsvFiles.TrialsCsv(analysis));
        foreach (var source in analysis.Experiment.Plugins.Select(plugin => plugin.Source).OfType<AttachedSource>())
            yield return new Attachment(source.Name, "The source of a plugin", Encoding.UTF8.GetBytes(source.Text));
        if (
            analysis.Experiment.Report.Includes(ReportSections.Setup)
            && ReferenceList.Bibtex(report) is not "" and var bibtex
        )
            yield return new Attachment(ReferenceList.FileName, "The works to cite", Encoding.ASCII.GetBytes(bibtex));
    }
}
