using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Dynamics;

/// <summary>Charts of what the runs recorded on their way.</summary>
internal static class SeriesCharts
{
    private const string MedianGuide = "the median of the runs under way";

    /// <summary>A panel for each problem, with the algorithms overlaid.</summary>
    public static IEnumerable<Figure> Diversity(ReportContext report, Scope scope)
    {
        var caption =
            $"Diversity {report.Where(scope)}: the members’ mean distance from their centroid, as a share of "
            + $"the box’s diagonal; {MedianGuide}. A line that falls early has converged: to the optimum, or "
            + "prematurely if its error stays high. It ends when most runs have.";
        var panels = new Panels(report.Room, $"diversity-{scope.Slug}", caption);
        return Overlaid(report, scope, Series.Diversity, panels, values =>
            Scale.LogAround("Diversity", values, most: 5)
        );
    }

    /// <summary>As <see cref="Diversity"/>, of a parameter.</summary>
    public static IEnumerable<Figure> Parameter(ReportContext report, Scope scope, string name)
    {
        var caption = $"The parameter {name} {report.Where(scope)}: {MedianGuide}. A line ends when most runs have.";
        var panels = new Panels(report.Room, $"parameter-{name}-{scope.Slug}", caption);
        return Overlaid(report, scope, name, panels, values => ScaleOf(name, values));
    }

    /// <summary>A panel for each parameter of each algorithm, with the problems overlaid.</summary>
    public static IEnumerable<Figure> ByAlgorithm(ReportContext report, Scope scope)
    {
        var caption =
            $"Parameters that change during a run, {report.Where(scope)}. "
            + "Each thin line is the median of the runs on one problem; the thick line is their median.";
        return new Panels(report.Room, $"parameters-{scope.Slug}", caption).Of([.. Changing(report, scope)], lines =>
            OfOneAlgorithm(report.Styles, lines.Key.Label, lines.Key.Name, [.. lines])
        );
    }

    /// <summary>The names of all that was recorded, the diversity aside.</summary>
    public static List<string> Names(ReportContext report, Scope scope) =>
        [.. Recorded(report, scope).Select(lines => lines.Key.Name).Distinct()];

    /// <summary>Those that do not have one and the same value throughout.</summary>
    public static IEnumerable<string> VaryingNames(ReportContext report, Scope scope) =>
        Recorded(report, scope)
            .GroupBy(lines => lines.Key.Name, lines => lines.SelectMany(values => values))
            .Where(own => own.SelectMany(values => values).Where(double.IsFinite).Distinct().Skip(1).Any())
            .Select(own => own.Key);

    /// <summary>Those that several algorithms have, and that some of them change.</summary>
    public static IEnumerable<string> SharedNames(ReportContext report, Scope scope) =>
        Recorded(report, scope)
            .CountBy(lines => lines.Key.Name)
            .Where(name => name.Value >= Math.Min(2, scope.Algorithms.Count))
            .Select(name => name.Key)
            .Intersect(Changing(report, scope).Select(lines => lines.Key.Name));

    public static Plot Chart(string title, Scale scale, IEnumerable<(SeriesStyle Style, double[] Values)> lines)
    {
        var plot = new Plot(Scale.BudgetSpent, scale) { Title = title, LeftMargin = 38 };
        foreach (var (style, values) in lines)
            plot.Line(style, Checkpoints.SeriesPercents.Zip(values));
        return plot;
    }

    private static IEnumerable<IGrouping<(string Label, string Name), double[]>> Recorded(
        ReportContext report,
        Scope scope
    ) =>
        from label in scope.Algorithms
        from problem in scope.Problems
        from series in report.Traces.Find(problem, label)?.Series ?? []
        where series.Name != Series.Diversity
        group series.Values by (Label: label, series.Name);

    private static IEnumerable<IGrouping<(string Label, string Name), double[]>> Changing(
        ReportContext report,
        Scope scope
    ) =>
        Recorded(report, scope)
            .Where(lines => lines.Any(values => values.Where(double.IsFinite).Distinct().Count() > 1));

    private static IEnumerable<Figure> Overlaid(
        ReportContext report,
        Scope scope,
        string name,
        Panels panels,
        Func<IEnumerable<double>, Scale> scaleOf
    )
    {
        var problems = (
            from problem in scope.Problems
            from label in report.Styles.InDrawingOrder(scope.Algorithms)
            from series in report.Traces.Find(problem, label)?.Series ?? []
            where
                series.Name == name
                && series.Values.Any(value => name == Series.Diversity ? value > 0 : double.IsFinite(value))
            group (Label: label, series.Values) by problem
        ).ToList();
        var labels = scope.Algorithms.Intersect(problems.SelectMany(lines => lines, (_, line) => line.Label));
        var figures = panels.Of(problems, lines =>
            Chart(
                report.Names[lines.Key],
                scaleOf(lines.SelectMany(line => line.Values)),
                lines.Select(line => (report.Styles[line.Label], line.Values))
            )
        );
        return figures.Select(figure => report.Styles.WithLegend(labels, figure));
    }

    private static Plot OfOneAlgorithm(AlgorithmStyles styles, string label, string name, double[][] lines)
    {
        var median = MedianSeries.Across(lines);
        var style = styles[label] == SeriesStyle.Crowd ? new SeriesStyle(new Pen(Theme.Muted, 1.2)) : styles[label];
        var scale = ScaleOf(name, lines.SelectMany(values => values));
        var plot = Chart(styles.Fit(label, Theme.Label.Bold, 110), scale, [(style, median)]);
        foreach (var values in lines)
            plot.Hairline(style, Checkpoints.SeriesPercents.Zip(values));
        return plot;
    }

    private static Scale ScaleOf(string name, IEnumerable<double> values) =>
        Scale.Around(Theme.Label.Fit(name, 70), values, most: 5);
}
