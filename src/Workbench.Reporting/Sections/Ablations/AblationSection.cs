using Workbench.Analysis.Ablations;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Sections.Paper;

namespace Workbench.Reporting.Sections.Ablations;

/// <summary>What each part of an ablated algorithm adds.</summary>
internal static class AblationSection
{
    public static IEnumerable<Block> Of(ReportContext report) =>
        report.Ablations.SelectMany(ablation => Of(report, ablation));

    private static IEnumerable<Block> Of(ReportContext report, Ablation ablation)
    {
        if (report.Ablations.Count > 1)
            yield return new Heading(2, report.Names[ablation.Algorithm])
            {
                Anchor = $"ablation of {ablation.Algorithm}",
            };
        yield return new Paragraph(
            $"{report.Names[ablation.Algorithm]:b} is compared with itself with a part switched off, on "
                + $"{Count(ablation.Problems.Count, "problem")}. So each part is judged in the presence of the others: "
                + $"two parts that do the same job may both show no effect."
        );
        foreach (var removal in ablation.Removals)
            yield return new Paragraph(AblationText.Of(report, ablation, removal), ParagraphKind.Bullet);
        yield return AblationChart.Of(report, ablation);
        yield return AblationTables.Effects(report, ablation);
        foreach (var table in AblationTables.Groups(report, ablation))
            yield return table;

        var forms = report.OfForms(ablation);
        foreach (var block in Means(forms, ablation).Concat<Block>(Curves(forms, ablation)))
            yield return block;
    }

    public static IEnumerable<Table> Means(ReportContext forms, Ablation ablation) =>
        forms
            .Scopes.SelectMany(scope => PaperSection.Means(forms, scope))
            .Select(table => table with { Name = $"ablation-{ablation.Algorithm}-{table.Name}" });

    public static IEnumerable<Figure> Curves(ReportContext forms, Ablation ablation) =>
        forms
            .Scopes.SelectMany(scope => PaperSection.Grids(forms, scope, fewest: 1))
            .Select(grid => grid with { Name = $"ablation-{ablation.Algorithm}-{grid.Name}" });
}
