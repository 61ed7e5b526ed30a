using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Rankings;

/// <summary>
/// Algorithms on an axis of mean rank, with bars over those that the pairwise tests do not tell apart.
/// </summary>
internal static class CriticalDifferenceChart
{
    private const double AxisY = 24;

    public static Figure Of(ReportContext report, Scope scope, Contest contest)
    {
        var styles = report.Styles;
        var ranking = contest.Ranking!;
        var pairs = contest.Pairs!;
        var order = ranking.ByMeanRank.Take(Matrix.MostRows).ToList();
        var ranks = order.ConvertAll(ranking.MeanRank);
        var worst = order.Count < ranking.Order.Count ? Math.Max(2, Math.Ceiling(ranks[^1])) : order.Count;
        var bars = Stacked(
            [
                .. pairs
                    .Bars()
                    .Where(bar => bar.First < order.Count - 1)
                    .Select(bar => (ranks[bar.First], ranks[Math.Min(bar.Last, order.Count - 1)])),
            ],
            gap: 0.04 * worst
        );

        var style = Theme.Label;
        var barPitch = order.Count > 12 ? 3.6 : 5.5;
        var width = report.Room.Wide;
        var firstRow = AxisY + 16 + barPitch * bars.Select(bar => bar.Level + 1).DefaultIfEmpty(0).Max();
        var names = order.ConvertAll(label => styles.Fit(label, style, Math.Min(120, 0.35 * width)));
        var margin = names.Max(style.WidthOf) + 38;

        // In a narrow figure, names on both sides would leave no room for the axis.
        var onLeft = width - 2 * margin < 120 ? 0 : (order.Count + 1) / 2;
        var leftMargin = onLeft > 0 ? margin : 6;
        var rows = Math.Max(onLeft, order.Count - onLeft);
        var rowPitch = Math.Clamp((report.Room.Height - firstRow) / rows, style.Size + 0.5, style.Size + 3.5);

        RichText caption =
            $"Critical-difference diagram {report.Where(scope)}{Guides.By(report, contest.Order)}: "
            + "each algorithm hangs from its mean rank, the best on the left. A thick bar joins "
            + "neighbours of which no two differ significantly in the pairwise tests. "
            + "Pairs under no common bar need not all differ."
            + Matrix.Omission(ranking.Order.Count);
        return new Figure(
            report.FileName("critical-difference", scope, contest.Order),
            caption,
            firstRow + rows * rowPitch - 4,
            (canvas, box) =>
            {
                canvas = canvas.At(box.Left, box.Top);
                double X(double rank) => leftMargin + (rank - 1) / (worst - 1) * (box.Width - leftMargin - margin);
                DrawAxis(canvas, (int)worst, X);
                foreach (var (i, label) in order.Index())
                {
                    var isLeft = i < onLeft;
                    var look = styles[label];
                    var y = firstRow + (isLeft ? i : order.Count - 1 - i) * rowPitch;
                    var (edge, outward, align) = isLeft
                        ? (margin - 6, -1, Align.Right)
                        : (box.Width - margin + 6, 1, Align.Left);
                    canvas.Line(
                        new Pen(look.Pen.Colour, look == SeriesStyle.Crowd ? 0.5 : 0.9),
                        [new(X(ranks[i]), AxisY), new(X(ranks[i]), y), new(edge, y)]
                    );
                    look.DrawDot(canvas, new Point(X(ranks[i]), AxisY));
                    canvas.Text(edge + 3 * outward, y + style.Drop, NumberText.Fixed(ranks[i]), Theme.Tick, align);
                    canvas.Text(edge + 25 * outward, y + style.Drop, names[i], style, align);
                }
                foreach (var (from, to, level) in bars)
                    canvas.Line(
                        new Pen(Theme.Ink, 0.45 * barPitch),
                        X(from) - 2.5,
                        AxisY + 9 + level * barPitch,
                        X(to) + 2.5,
                        AxisY + 9 + level * barPitch
                    );
            }
        )
        {
            Width = width,
        };
    }

    private static void DrawAxis(Canvas canvas, int worst, Func<double, double> x)
    {
        var pen = new Pen(Theme.Muted, 0.6);
        var stride = x(2) - x(1) >= 12 ? 1 : 5 * ((worst + 59) / 60);
        canvas.Text(x((1 + worst) / 2.0), 6, "Mean rank", Theme.Label, Align.Centre);
        canvas.Line(pen, x(1), AxisY, x(worst), AxisY);
        foreach (var rank in Enumerable.Range(1, worst).Where(rank => rank == 1 || rank % stride == 0))
        {
            canvas.Line(pen, x(rank), AxisY - 3.5, x(rank), AxisY);
            canvas.Text(x(rank), AxisY - 6, Whole(rank), Theme.Tick, Align.Centre);
        }
    }

    // Each bar takes the highest level on which it clears the bars before it.
    private static List<(double From, double To, int Level)> Stacked(List<(double From, double To)> bars, double gap)
    {
        List<(double From, double To, int Level)> stacked = [];
        foreach (var (from, to) in bars)
            stacked.Add(
                (
                    from,
                    to,
                    Enumerable
                        .Range(0, bars.Count)
                        .First(level => !stacked.Exists(bar => bar.Level == level && bar.To + gap > from))
                )
            );
        return stacked;
    }
}
