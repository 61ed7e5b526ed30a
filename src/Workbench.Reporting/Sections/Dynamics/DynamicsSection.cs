using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Sections.Dynamics;

/// <summary>The population's diversity, and the parameters that algorithms recorded, over time.</summary>
internal static class DynamicsSection
{
    public static IEnumerable<Block> Of(ReportContext report) =>
        report.ByScope("dynamics", scope =>
            [.. SeriesCharts.Diversity(report, scope), .. SeriesCharts.ByAlgorithm(report, scope)]
        );
}
