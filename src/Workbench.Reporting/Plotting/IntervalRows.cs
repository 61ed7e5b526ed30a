using Workbench.Analysis.Statistics;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Plotting;

/// <summary>An estimate and its interval, on a line of its own.</summary>
internal sealed record IntervalRow(string Name, SeriesStyle Style, double? Value, Interval<double>? Interval);

/// <summary>Estimates one above the other, beside a line at the value that means no difference.</summary>
internal sealed record IntervalRows(Scale Scale, double Neutral, IReadOnlyList<IntervalRow> Rows)
{
    /// <summary>What lies beyond the scale is drawn at its edge.</summary>
    public void Draw(Canvas canvas, Box box)
    {
        var shortener = new Shortener(Rows.Select(row => row.Name));
        var names = Rows.Select(row => shortener.Fit(row.Name, Theme.Label, 0.38 * box.Width)).ToList();
        var margin = names.Max(Theme.Label.WidthOf) + 8;
        var titled = Scale with { Title = Theme.Label.Fit(Scale.Title, box.Width - margin) };
        var area = new Plot(titled, new Scale("", position => position, [])) { LeftMargin = margin }.Draw(canvas, box);
        canvas.Line(new Pen(Theme.Muted, 0.7), X(Neutral), area.Top, X(Neutral), area.Bottom);
        foreach (var (i, row) in Rows.Index())
        {
            var y = area.Top + (i + 0.5) * area.Height / Rows.Count;
            canvas.Text(area.Left - 6, y + Theme.Label.Drop, names[i], Theme.Label, Align.Right);
            canvas.Hint(
                area with
                {
                    Top = area.Top + i * area.Height / Rows.Count,
                    Height = area.Height / Rows.Count,
                },
                row.Name,
                HintsOf(row)
            );
            if (row.Interval is var (low, high))
                canvas.Line(new Pen(row.Style.Solid, 1.2), X(low), y, X(high), y);
            if (row.Value is { } value)
                row.Style.DrawDot(canvas, new Point(X(value), y));
        }

        double X(double value) => area.Left + Math.Clamp(Scale.Position(value), 0, 1) * area.Width;
    }

    /// <summary>The least at which the names do not touch.</summary>
    public static double HeightOf(int rows) => 32 + 8.5 * rows;

    private IEnumerable<HintLine> HintsOf(IntervalRow row)
    {
        if (row.Value is { } value)
            yield return new(Scale.Title, NumberText.Significant(value));
        if (row.Interval is var (low, high))
            yield return new("Its bar", $"{NumberText.Significant(low)} to {NumberText.Significant(high)}");
    }
}
