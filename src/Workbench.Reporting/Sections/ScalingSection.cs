using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections;

/// <summary>How results change with the dimension.</summary>
internal static class ScalingSection
{
    private const string ScoresGuide =
        "The median final score on each objective against the dimension: a flatter line scales better. "
        + "Objectives on which every median error is 0 are left out.";

    private const string RuntimeGuide =
        "Expected running time to an error of 10⁻⁸, divided by the dimension: "
        + "a level line is linear scaling. A missing point means that "
        + "no run got there; objectives on which none ever did are left out.";

    public static IEnumerable<Block> Of(ReportContext report) =>
        [.. Ranks(report), .. Scores(report), .. Runtimes(report)];

    public static IEnumerable<Figure> Ranks(ReportContext report)
    {
        var scaling = Scaling.Of(report.Analysis);
        if (scaling.Rankings is not [{ Ranking: { Order.Count: > 1 } first }, ..])
            return [];

        var caption =
            $"Mean rank{Guides.By(report, first.RunOrder)} over the "
            + $"{Count(first.Problems.Count, "objective")} run in every dimension: a line that rises "
            + "gains on its rivals as the dimension grows.";
        return WithLegends(
            report,
            new Panels(report.Room, "scaling-ranks", caption).Of([scaling], all => Ranks(report, all))
        );
    }

    public static IEnumerable<Figure> Scores(ReportContext report)
    {
        var objectives = Scaling.Of(report.Analysis).Objectives.Where(HasScores).ToList();
        return WithLegends(report, new Panels(report.Room, "scaling-scores", ScoresGuide).Of(objectives, PlotOf));

        Plot PlotOf(ProblemAnalysis[] problems) =>
            Chart(report, problems, problems[0].Scoring.UsesErrors ? "Error" : "Best value", Median);
    }

    public static IEnumerable<Figure> Runtimes(ReportContext report)
    {
        var objectives = Scaling.Of(report.Analysis).Objectives.Where(problems => problems.Any(IsSolved)).ToList();
        return WithLegends(report, new Panels(report.Room, "scaling-runtime", RuntimeGuide).Of(objectives, PlotOf));

        Plot PlotOf(ProblemAnalysis[] problems) => Chart(report, problems, "Evaluations / dimension", Runtime);

        double? Runtime(ProblemAnalysis problem, string label) =>
            report.Traces.Find(problem, label)?.Runtimes?.Expected[^1] / problem.Record.Dimension;

        bool IsSolved(ProblemAnalysis problem) =>
            problem.Samples.Any(sample => Runtime(problem, sample.Algorithm) < double.MaxValue);
    }

    private static IEnumerable<Figure> WithLegends(ReportContext report, IEnumerable<Figure> figures) =>
        figures.Select(figure => report.Styles.WithLegend(report.Analysis.Algorithms, figure));

    private static bool HasScores(ProblemAnalysis[] problems) =>
        problems.Any(at => at.Samples.Any(sample => sample.Median.IsFeasible && !at.Scoring.IsSolved(sample.Median)));

    private static double? Median(ProblemAnalysis problem, string label) =>
        problem.Find(label) is { } sample ? problem.Scoring.Shown(sample.Median) : null;

    private static Plot Ranks(ReportContext report, Scaling scaling)
    {
        var algorithms = scaling.Rankings[0].Ranking.Algorithms;
        var dimensions = Dimensions([.. scaling.Rankings.Select(entry => entry.Dimension)]);
        var plot = new Plot(dimensions, Scale.Ranks("Mean rank", algorithms.Count));
        foreach (var label in report.Styles.InDrawingOrder(algorithms))
        {
            var points = scaling.Rankings.Select(entry => ((double)entry.Dimension, entry.Ranking.MeanRank(label)));
            plot.Line(report.Styles[label], points, marksAll: true);
        }
        return plot;
    }

    private static Plot Chart(
        ReportContext report,
        ProblemAnalysis[] problems,
        string quantity,
        Func<ProblemAnalysis, string, double?> valueOf
    )
    {
        var dimensions = Array.ConvertAll(problems, problem => problem.Record.Dimension);
        var lines = report
            .Styles.InDrawingOrder(report.Analysis.Algorithms)
            .Select(label =>
                (
                    Style: report.Styles[label],
                    Values: Array.ConvertAll(problems, at => valueOf(at, label) ?? double.NaN)
                )
            )
            .ToList();
        var values = lines.SelectMany(line => line.Values);
        var scale = problems.All(problem => problem.Scoring.UsesErrors)
            ? Scale.LogAround(quantity, values, most: 5)
            : Scale.Around(quantity, values, most: 5);

        var plot = new Plot(Dimensions(dimensions), scale) { Title = report.Names[problems[0]], LeftMargin = 38 };
        foreach (var line in lines)
            plot.Line(line.Style, line.Values.Select((value, i) => ((double)dimensions[i], value)), marksAll: true);
        return plot;
    }

    private static Scale Dimensions(int[] dimensions)
    {
        var scale = Scale.Log("Dimension", dimensions[0], dimensions[^1], pad: 0.1);
        return scale with
        {
            Ticks = [.. dimensions.Select(dimension => new Tick(scale.Position(dimension), Whole(dimension)))],
        };
    }
}
