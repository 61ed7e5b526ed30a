using Workbench.Analysis.Ablations;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Ablations;

/// <summary>A row for each part of an ablated algorithm: what it adds to the results and to the speed.</summary>
internal static class AblationChart
{
    // Not the colour of an algorithm, which means the same throughout a report.
    private static readonly SeriesStyle Style = new(new Pen(Theme.Accent, 1.2), Marker.Circle);

    /// <summary>The effects beside the speed-ups, if there are any.</summary>
    public static Figure Of(ReportContext report, Ablation ablation) =>
        Speedups(report, ablation) is { } speedups
            ? Figure.SideBySide($"ablation-{ablation.Algorithm}", Effects(report, ablation), speedups)
            : Effects(report, ablation);

    public static Figure Effects(ReportContext report, Ablation ablation)
    {
        var parts = ablation[report.LeadingOrder];
        var scale = Scale.Linear("Chance to be the better with the part (A₁₂)", 0, 1, pad: 0.01);
        var effects = new IntervalRows(
            scale,
            0.5,
            [.. parts.Select(own => new IntervalRow(own.Removal.Title, Style, own.Overall.A12, own.Overall.Interval))]
        );
        var caption =
            $"What each part adds to {report.Names[ablation.Algorithm]}, with 95% intervals. Right of the line, "
            + $"runs are "
            + "better with the part than without it.";
        return FigureOf(report, $"ablation-{ablation.Algorithm}", caption, effects);
    }

    /// <summary>Null if no part has one.</summary>
    public static Figure? Speedups(ReportContext report, Ablation ablation)
    {
        var parts = ablation[report.LeadingOrder];
        if (parts.All(own => own.Speedup is null))
            return null;

        var speedups = SpeedupChart.Of(
            "Speed-up with the part",
            [
                .. parts.Select(own => new IntervalRow(
                    own.Removal.Title,
                    Style,
                    own.Speedup?.Factor,
                    own.Speedup?.Bounds
                )),
            ]
        );
        const string Speed = "The speed-up that each part gives. Right of the line, runs are faster with it.";
        return FigureOf(report, $"ablation-{ablation.Algorithm}-speedups", Speed, speedups);
    }

    private static Figure FigureOf(ReportContext report, string name, string caption, IntervalRows chart) =>
        new(name, caption, Math.Min(report.Room.Height, 18 * chart.Rows.Count + 32), chart.Draw)
        {
            Width = report.Room.Narrow,
        };
}
