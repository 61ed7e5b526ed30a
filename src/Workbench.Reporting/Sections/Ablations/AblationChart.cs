using Workbench.Analysis.Ablations;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Ablations;

/// <summary>A row for each part of an ablated algorithm: its effect, with an interval, in each order of runs.</summary>
internal static class AblationChart
{
    private const double AxisHeight = 30;
    private const double MostHeight = 520;

    public static Figure Of(ReportContext report, Ablation ablation)
    {
        var orders = report.OrdersOf(ablation);
        var named = orders.Select((order, i) => ($"by {report.NameOf(order)}", StyleOf(i)));
        var legend = new Legend(orders.Count > 1 ? [.. named] : [], Theme.Width);
        var rows = ablation.Removals.Count;
        var height = Math.Min(MostHeight, 22 * rows) + AxisHeight + legend.Height;
        var caption =
            $"What each part adds to {ablation.Algorithm}, with 95% intervals. Right of the line, "
            + "runs are better with the part than without it.";
        return new Figure($"ablation-{ablation.Algorithm}", caption, height, Draw);

        void Draw(Canvas canvas, Box box)
        {
            legend.Draw(canvas.At(box.Left, box.Top));
            var names = ablation.Removals.Select(removal => Theme.Label.Fit(removal.Title, 0.3 * box.Width)).ToList();
            var scale = Scale.Linear("Chance that a run with the part is the better (A₁₂)", 0, 1, pad: 0.01, most: 11);
            var frame = new Plot(scale, new Scale("", position => position, []))
            {
                LeftMargin = names.Max(Theme.Label.WidthOf) + 8,
            };
            var area = frame.Draw(canvas, box.Inset(0, legend.Height, 0, 0));
            double X(double a12) => area.Left + scale.Position(a12) * area.Width;
            canvas.Line(new Pen(Theme.Muted, 0.7), X(0.5), area.Top, X(0.5), area.Bottom);

            var pitch = area.Height / rows;
            foreach (var (row, name) in names.Index())
            {
                var middle = area.Top + (row + 0.5) * pitch;
                canvas.Text(area.Left - 6, middle + Theme.Label.Drop, name, Theme.Label, Align.Right);
                foreach (var (i, order) in orders.Index())
                {
                    var effect = ablation[order][row].Overall;
                    var y = middle + 0.3 * pitch * (i - (orders.Count - 1) / 2.0);
                    if (effect.Interval is var (low, high))
                        canvas.Line(StyleOf(i).Pen, X(low), y, X(high), y);
                    StyleOf(i).DrawMarker(canvas, new Point(X(effect.A12), y));
                }
            }
        }
    }

    // Not the colours of the algorithms, which mean the same throughout a report.
    private static SeriesStyle StyleOf(int order) =>
        order == 0
            ? new SeriesStyle(new Pen(Theme.Accent, 1.2), Marker.Circle)
            : new SeriesStyle(new Pen(Theme.Muted, 0.8), Marker.Square, Hollow: true);
}
