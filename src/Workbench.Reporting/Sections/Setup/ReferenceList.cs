using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Prose;
using Workbench.Reporting.References;

namespace Workbench.Reporting.Sections.Setup;

/// <summary>The works on the algorithms, suites and tests that a report used.</summary>
internal static class ReferenceList
{
    public const string FileName = "references.bib";

    public static IReadOnlyList<Reference> Works(ReportContext report) =>
        Bibliography.For(
            report.Experiment,
            TestMethods
                .Of(report)
                .Concat(DesignText.Of(report).SelectMany(design => design))
                .SelectMany(method => method.Works)
        );

    public static string Bibtex(ReportContext report) => Bibliography.Bibtex(Works(report));

    public static IEnumerable<Block> Of(ReportContext report)
    {
        var works = Works(report);
        var unknown = Bibliography.Unknown(report.Experiment);
        if (works.Count + unknown.Count == 0)
            yield break;
        yield return new Heading(2, "References") { Aside = works.Count > 0 ? $"attached as {FileName}" : null };
        foreach (var work in works)
            yield return new Paragraph(work.Text, ParagraphKind.Reference);
        if (unknown.Count > 0)
        {
            var note = $"Also cited by the algorithms, with no confirmed details: {string.Join("; ", unknown)}.";
            yield return new Paragraph(note, ParagraphKind.Note);
        }
    }
}
