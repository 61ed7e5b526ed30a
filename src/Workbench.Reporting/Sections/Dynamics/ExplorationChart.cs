using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Dynamics;

/// <summary>Exploration against exploitation, as papers on metaheuristics draw them.</summary>
internal static class ExplorationChart
{
    // Neither has the colour of an algorithm, which means the same throughout.
    private static readonly SeriesStyle Exploring = new(new Pen(Theme.Accent, 1.3)) { Name = "Exploration" };
    private static readonly SeriesStyle Exploiting = new(new Pen(Theme.Muted, 1.1, [3, 2])) { Name = "Exploitation" };

    /// <summary>A panel for each of some algorithms on each problem.</summary>
    public static IEnumerable<Figure> Of(ReportContext report, Scope scope, IReadOnlyList<string> labels)
    {
        var curves = (
            from problem in scope.Problems
            from sample in problem.Samples
            where labels.Contains(sample.Algorithm)
            let shares = Exploration.Of(sample, problem, report.Analysis.Results)
            where shares is not null
            select (Title: TitleOf(sample, problem), Shares: shares)
        ).ToList();
        var subject = labels is [var only] ? $" of {report.Styles.InText(only)}" : "";

        var caption =
            $"Exploration and exploitation{subject} {report.Where(scope)}. Exploration is the population’s "
            + $"diversity as a share of "
            + "the largest in its run, and exploitation is the rest; each is the median of the runs under way. They "
            + "show how the population contracts, and not how well it searches.";
        return new Panels(report.Room, $"exploration-{scope.Slug}", caption)
            .Of(curves, curve =>
                SeriesCharts.Chart(
                    curve.Title,
                    Scale.Shares("Share"),
                    [(Exploring, curve.Shares), (Exploiting, Array.ConvertAll(curve.Shares, share => 1 - share))]
                )
            )
            .Select(figure => Legend.Above(figure, [(Exploring.Name!, Exploring), (Exploiting.Name!, Exploiting)]));

        string TitleOf(Sample sample, ProblemAnalysis problem) =>
            labels.Count == 1 ? report.Names[problem]
            : scope.Problems.Count == 1 ? report.Names[sample.Algorithm]
            : $"{report.Names[sample.Algorithm]}, {report.Names[problem]}";
    }
}
