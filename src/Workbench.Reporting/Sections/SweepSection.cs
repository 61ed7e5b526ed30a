using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections;

/// <summary>What the parameters of a sweep do: a line for each, and a heat map for each two.</summary>
internal static class SweepSection
{
    public static IEnumerable<Block> Of(ReportContext report) =>
        Sweep.Of(report.Experiment, report.Scopes).SelectMany(sweep => Of(report, sweep));

    private static IEnumerable<Block> Of(ReportContext report, Sweep sweep)
    {
        var ranking = sweep.Ranking;
        var parameters = sweep.Parameters;
        var first = report.Experiment.Algorithms.First(algorithm => algorithm.Label == ranking.Algorithms[0]);
        var title = $"{report.Names.StemOf(first)} in {sweep.Scope.Title}";
        var name = $"sweep-{sweep.Group}-{sweep.Scope.Slug}";
        var leaders = ranking.ByMeanRank.TakeWhile(ranking.HasBestMeanRank).ToList();
        yield return new Heading(2, title) { Anchor = $"sweep of {title}" };
        yield return new Paragraph(
            $"Among these {ranking.Order.Count} settings, {List(report.Names.Of(leaders)):b} "
                + $"{(leaders.Count == 1 ? "has" : "share")} the best "
                + $"mean rank{Guides.By(report, ranking.RunOrder)} over "
                + $"{Count(ranking.Problems.Count, "problem")}, "
                + $"{NumberText.Fixed(ranking.MeanRank(leaders[0]))}. A setting chosen on these problems will "
                + $"tend to look better here than on new ones."
        );

        foreach (var (i, rows) in parameters.Index())
        {
            foreach (
                var map in parameters
                    .Skip(i + 1)
                    .SelectMany(columns => HeatMap(report.Room, sweep, rows, columns, name))
            )
                yield return map;
        }
        var averaged = parameters.Count > 1 ? ", averaged over the other parameters" : "";
        var band =
            ranking.Problems.Count >= Bootstrap.FewestValues
                ? " The band is a 95% interval from resampling the problems."
                : "";
        var effects = parameters.ToDictionary(
            parameter => parameter,
            parameter => parameter.Values.Select(value => sweep.EffectOf(new Setting(parameter.Name, value))!).ToList()
        );
        var all = effects.Values.SelectMany(values => values).ToList();
        var scale = Scale.Linear(
            "Mean rank",
            all.Max(effect => effect.Interval.High) + 0.2,
            all.Min(effect => effect.Interval.Low) - 0.2,
            pad: 0.04
        );
        var caption = $"Mean rank among the settings for each value{averaged}: higher on the chart is better.{band}";
        foreach (
            var figure in new Panels(report.Room, name, caption).Of(parameters, parameter =>
                Line(parameter, effects[parameter], scale)
            )
        )
            yield return figure;
    }

    private static Plot Line(SweptParameter parameter, List<SweepEffect> effects, Scale scale)
    {
        var values = parameter.Values.Select(value => Theme.Tick.Fit(value, 50));
        var plot = new Plot(Scale.Categories(Theme.Label.Fit(parameter.Name, 110), [.. values]), scale);
        plot.Band(
            Theme.Accent with
            {
                Opacity = 0.15,
            },
            [.. effects.Select((effect, i) => ((double)i, effect.Interval.Low, effect.Interval.High))]
        );
        plot.Line(
            new SeriesStyle(new Pen(Theme.Accent, 1.2), Marker.Circle),
            effects.Select((effect, i) => ((double)i, effect.MeanRank)),
            marksAll: true
        );
        return plot;
    }

    private static IEnumerable<Figure> HeatMap(
        Room room,
        Sweep sweep,
        SweptParameter rows,
        SweptParameter columns,
        string name
    )
    {
        var matrix = new Matrix(rows.Values, columns.Values, (i, j) =>
            sweep.EffectOf(new(rows.Name, rows.Values[i]), new(columns.Name, columns.Values[j])) is { } effect
                ? new Tile(
                    Theme.OfRank(effect.MeanRank, sweep.Ranking.Order.Count),
                    NumberText.Fixed(effect.MeanRank, 1)
                )
                : null
        )
        {
            RowTitle = rows.Name,
            ColumnTitle = columns.Name,
        };
        var averaged = sweep.Parameters.Count > 2 ? ", averaged over the other parameters" : "";
        return matrix.ToFigures(
            room,
            $"{name}-{rows.Name}-{columns.Name}",
            $"Mean rank among the settings for each {rows.Name} and {columns.Name}{averaged}: "
                + $"lower and darker is better."
        );
    }
}
