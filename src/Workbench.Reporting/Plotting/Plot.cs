using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Workbench.Reporting.Drawing;
using static Workbench.Reporting.Plotting.CanvasRenderContext;

namespace Workbench.Reporting.Plotting;

/// <summary>
/// Lines and bands on two scales. OxyPlot draws the axes and the series; the scales place the values, zeros and all.
/// </summary>
internal sealed class Plot(Scale x, Scale y)
{
    private const int MarkersOnALine = 3;
    private readonly List<AreaSeries> bands = [];
    private readonly List<(SeriesStyle Style, DataPoint[] Points, bool MarksAll)> lines = [];
    private readonly List<(SeriesStyle Style, DataPoint At)> dots = [];

    private readonly PlotHints hints = new(x, y);

    public string? Title { get; init; }

    /// <summary>Room left of the axes, if more is wanted than the labels take.</summary>
    public double LeftMargin { get; init; }

    /// <summary>A value that is not finite leaves a gap.</summary>
    public void Line(SeriesStyle style, IEnumerable<(double X, double Y)> points, bool marksAll = false)
    {
        var all = points.ToArray();
        lines.Add((style, Array.ConvertAll(all, PlacedOrGap), marksAll));
        if (style.Name is { } name)
            hints.Add(name, all);
    }

    /// <summary>A hairline in a series' colour, under the lines, for one of the many that a line sums up.</summary>
    public void Hairline(SeriesStyle style, IEnumerable<(double X, double Y)> points) =>
        lines.Insert(
            0,
            (
                new SeriesStyle(new Pen(style.Solid with { Opacity = 0.3 }, 0.35)) { Name = style.Name },
                [.. points.Select(PlacedOrGap)],
                false
            )
        );

    /// <summary>Points that no line joins. Later ones lie on top.</summary>
    public void Dots(SeriesStyle style, IEnumerable<(double X, double Y)> points) =>
        dots.AddRange(points.Select(point => (style, Placed(point.X, point.Y))));

    /// <summary>An infinite edge runs off the chart.</summary>
    public void Band(Colour fill, IReadOnlyList<(double X, double Low, double High)> points, string? series = null)
    {
        var band = new AreaSeries
        {
            ToolTip = series,
            Fill = ToOxy(fill),
            Color = OxyColors.Transparent,
            MinimumSegmentLength = 0.5,
        };
        band.Points.AddRange(points.Select(point => Placed(point.X, point.Low)));
        band.Points2.AddRange(points.Select(point => Placed(point.X, point.High)));
        bands.Add(band);
    }

    /// <returns>The area inside the axes.</returns>
    public Box Draw(Canvas canvas, Box box)
    {
        var left = Math.Max(
            LeftMargin,
            y.Ticks.Select(tick => Theme.Tick.WidthOf(tick.Label)).Append(8).Max() + (y.Title.Length > 0 ? 20 : 7)
        );
        var right = x
            .Ticks.Select(tick => Theme.Tick.WidthOf(tick.Label) / 2 - (1 - tick.Position) * (box.Width - left))
            .Append(4)
            .Max();
        var area = box.Inset(left, Title is null ? 4 : 14, right, x.Title.Length > 0 ? 26 : 14);
        if (Title is not null)
            canvas.Text(area.Left, box.Top + 8, Theme.Label.Bold.Fit(Title, area.Width), Theme.Label.Bold);

        var model = new PlotModel
        {
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(
                area.Left - box.Left,
                area.Top - box.Top,
                box.Right - area.Right,
                box.Bottom - area.Bottom
            ),
            PlotAreaBorderThickness = new OxyThickness(0),
            Axes =
            {
                new ScaleAxis(Thinned(x, area.Width, label => Theme.Tick.WidthOf(label) + 3), AxisPosition.Bottom),
                new ScaleAxis(Thinned(y, area.Height, _ => 0.9 * Theme.Tick.Size), AxisPosition.Left),
            },
        };
        bands.ForEach(model.Series.Add);
        lines.ForEach(line => model.Series.Add(SeriesOf(line.Style, line.Points)));
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(
            new CanvasRenderContext(canvas),
            new OxyRect(box.Left, box.Top, box.Width, box.Height)
        );
        // The series may be drawn again, and OxyPlot lets them belong to one model only.
        model.Series.Clear();
        if (model.GetLastPlotException() is { } failure)
            throw new InvalidOperationException($"The chart of {y.Title} could not be drawn.", failure);

        DrawMarkers(canvas, area);
        foreach (var (style, at) in dots.Where(dot => dot.At is { X: >= 0 and <= 1, Y: >= 0 and <= 1 }))
        {
            var point = new Point(area.Left + at.X * area.Width, area.Bottom - at.Y * area.Height);
            if (style.Marker == Marker.None)
                canvas.Circle(point, 1.2, style.Pen.Colour);
            style.DrawMarker(canvas, point);
        }
        if (canvas.TakesHints)
            hints.Draw(canvas, area, Title);
        return area;
    }

    // Each line's markers are staggered, so that lines which coincide still show whose they are.
    private void DrawMarkers(Canvas canvas, Box area)
    {
        var marked = lines.FindAll(line =>
            line.Style.Marker != Marker.None || line.Points.Count(point => point.IsDefined()) == 1
        );
        foreach (var (index, (style, points, marksAll)) in marked.Index())
        {
            var visible = Array.FindAll(points, point => point is { X: >= 0 and <= 1.001, Y: >= 0 and <= 1 });
            var chosen =
                marksAll || visible.Length < 2 ? visible : Spread(points, visible, (index + 1.0) / (marked.Count + 1));
            foreach (var point in chosen.Where(point => point.Y is >= 0 and <= 1))
                style.DrawDot(canvas, new Point(area.Left + point.X * area.Width, area.Bottom - point.Y * area.Height));
        }
    }

    private static IEnumerable<DataPoint> Spread(DataPoint[] points, DataPoint[] visible, double stagger)
    {
        // ECDFs all start level at 0, where markers would only pile up.
        var moved = Array.FindIndex(visible, point => Math.Abs(point.Y - visible[0].Y) > 0.02);
        var from = visible[moved > 1 && moved < visible.Length - 2 ? moved - 1 : 0].X;
        var to = visible[^1].X;
        return Enumerable
            .Range(0, MarkersOnALine)
            .Select(i => PointAt(points, from + (to - from) * (i + stagger) / MarkersOnALine));
    }

    private static DataPoint PointAt(DataPoint[] points, double position)
    {
        var next = Array.FindIndex(points, 1, point => point.X >= position);
        if (next < 0)
            return DataPoint.Undefined;
        var a = points[next - 1];
        var b = points[next];
        return new DataPoint(position, a.Y + (b.Y - a.Y) * (position - a.X) / (b.X - a.X));
    }

    private DataPoint PlacedOrGap((double X, double Y) point) =>
        double.IsFinite(point.Y) ? Placed(point.X, point.Y) : DataPoint.Undefined;

    private DataPoint Placed(double atX, double atY) => new(Bounded(x.Position(atX)), Bounded(y.Position(atY)));

    // Far outside the chart only the direction matters; a log axis gives NaN for what lies below it.
    private static double Bounded(double position) => double.IsNaN(position) ? -20 : Math.Clamp(position, -20, 20);

    private static LineSeries SeriesOf(SeriesStyle style, DataPoint[] points) =>
        new()
        {
            ItemsSource = points,
            ToolTip = style.Name,
            Color = ToOxy(style.Pen.Colour),
            StrokeThickness = style.Pen.Width,
            Dashes = style.Pen.Dashes?.Select(length => length / style.Pen.Width).ToArray(),
            MinimumSegmentLength = 0.5,
        };

    // Drops the labels that would touch their neighbour. Slots come last in the list, and are kept first.
    private static Scale Thinned(Scale scale, double length, Func<string, double> extentOf)
    {
        List<Tick> kept = [];
        foreach (var tick in scale.Ticks.Reverse())
        {
            var touches = kept.Exists(other =>
                other.Label.Length > 0
                && Math.Abs(other.Position - tick.Position) * length
                    < (extentOf(other.Label) + extentOf(tick.Label)) / 2
            );
            kept.Add(touches ? tick with { Label = "" } : tick);
        }
        return scale with { Ticks = kept };
    }
}
