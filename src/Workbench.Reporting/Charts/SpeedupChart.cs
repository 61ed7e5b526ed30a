using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Speed;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Charts;

/// <summary>The speed-ups of a scope's subject over its rivals, with their intervals.</summary>
internal static class SpeedupChart
{
    /// <summary>Null if none of the rivals has one.</summary>
    public static Figure? Of(ReportContext report, Scope scope, IEnumerable<string> labels, double height)
    {
        if (report.ConclusionOf(scope.Leading) is not { } conclusion)
            return null;
        List<(string Rival, Speedup Speedup)> speedups =
        [
            .. from rival in labels.Intersect(conclusion.Rivals)
            let speedup = report.Analysis.SpeedupOver(rival, conclusion)
            where speedup is not null
            select (rival, speedup),
        ];
        if (speedups.Count == 0)
            return null;

        var subject = report.Styles.InText(conclusion.Subject);
        var rows = speedups.ConvertAll(each => new IntervalRow(
            report.Names[each.Rival],
            report.Styles[each.Rival],
            each.Speedup.Factor,
            each.Speedup.Bounds
        ));
        var bars =
            speedups[0].Speedup.Spread == SpeedupSpread.Range ? "their range over the problems" : "95% intervals";
        var caption =
            $"The speed-ups of {subject} {report.Where(scope)}, with {bars}; right of the line it is the faster.";
        var chart = Of($"Speed-up of {subject}", rows);
        return new Figure(
            $"speedups-{scope.Slug}",
            caption,
            Math.Max(height, IntervalRows.HeightOf(rows.Count)),
            chart.Draw
        )
        {
            Width = report.Room.Narrow,
        };
    }

    public static IntervalRows Of(string title, IReadOnlyList<IntervalRow> rows)
    {
        var values = rows.SelectMany(row => new[] { row.Value, row.Interval?.Low, row.Interval?.High })
            .OfType<double>()
            .Concat([0.8, 1.25])
            .ToList();
        var low = Math.Max(values.Min(), 1 / SpeedupText.Most);
        var high = Math.Min(values.Max(), SpeedupText.Most);
        var scale = Scale.Log(title, low, high, pad: 0.05);
        double[] marks =
            high / low < 2.5 ? [0.5, 0.6, 0.8, 1, 1.2, 1.5, 2]
            : high / low < 12 ? [0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 10]
            : [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20];

        // The last tick is the first to keep its label.
        var ticks = marks
            .OrderBy(mark => mark == 1)
            .Select(mark => new Tick(scale.Position(mark), NumberText.Short(mark)));
        return new IntervalRows(
            scale with
            {
                Ticks = [.. ticks.Where(tick => tick.Position is >= 0 and <= 1)],
            },
            Neutral: 1,
            rows
        );
    }
}
