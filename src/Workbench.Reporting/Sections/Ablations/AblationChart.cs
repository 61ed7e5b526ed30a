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
    private const double MostHeight = 520;

    // Not the colour of an algorithm, which means the same throughout a report.
    private static readonly SeriesStyle Style = new(new Pen(Theme.Accent, 1.2), Marker.Circle);

    public static Figure Of(ReportContext report, Ablation ablation)
    {
        var parts = ablation[report.LeadingOrder];
        var height = Math.Min(MostHeight, 18 * parts.Count) + 32;
        var scale = Scale.Linear("Chance to be the better with the part (A₁₂)", 0, 1, pad: 0.01);
        var effects = new IntervalRows(
            scale,
            0.5,
            [.. parts.Select(own => new IntervalRow(own.Removal.Title, Style, own.Overall.A12, own.Overall.Interval))]
        );
        var caption =
            $"What each part adds to {ablation.Algorithm}, with 95% intervals. Right of the line, runs are "
            + "better with the part than without it.";
        var figure = new Figure($"ablation-{ablation.Algorithm}", caption, height, effects.Draw);
        if (parts.All(own => own.Speedup is null))
            return figure;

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
        return Figure.SideBySide(
            figure.Name,
            figure,
            new Figure($"{figure.Name}-speedups", Speed, height, speedups.Draw)
        );
    }
}
