using Workbench.Analysis.Ablations;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Prose;

namespace Workbench.Reporting.Sections.Ablations;

/// <summary>What each part of an ablated algorithm adds.</summary>
internal static class AblationSection
{
    public static IEnumerable<Block> Of(ReportContext report) =>
        report.Ablations.SelectMany(ablation => Of(report, ablation));

    public static IEnumerable<Table> Tables(ReportContext report) =>
        report.Ablations.SelectMany(ablation =>
            AblationTables.Groups(report, ablation).Prepend(AblationTables.Effects(report, ablation))
        );

    private static IEnumerable<Block> Of(ReportContext report, Ablation ablation)
    {
        if (report.Ablations.Count > 1)
            yield return new Heading(2, ablation.Algorithm) { Anchor = $"ablation of {ablation.Algorithm}" };
        yield return new Paragraph(
            $"{ablation.Algorithm:b} is compared with itself with a part switched off, on "
                + $"{Count(ablation.Problems.Count, "problem")}. So each part is judged in the presence of the others: "
                + $"two parts that do the same job may both show no effect."
        );
        foreach (var removal in ablation.Removals)
            yield return new Paragraph(AblationText.Of(report, ablation, removal), ParagraphKind.Bullet);
        yield return AblationChart.Of(report, ablation);
        yield return AblationTables.Effects(report, ablation);
        foreach (var table in AblationTables.Groups(report, ablation))
            yield return table;
    }
}
