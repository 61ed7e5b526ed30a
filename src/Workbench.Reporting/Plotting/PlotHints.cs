using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Plotting;

/// <summary>The values of a plot's lines, for each of some upright strips of it.</summary>
internal sealed class PlotHints(Scale x, Scale y)
{
    private const double NarrowestStrip = 5;

    private readonly List<(string Name, (double X, double Y)[] Points)> lines = [];

    public void Add(string name, (double X, double Y)[] points) => lines.Add((name, points));

    public void Draw(Canvas canvas, Box area, string? title)
    {
        // From the right, so that the end of the runs has a strip.
        List<(double Value, double Place)> stops = [];
        foreach (var value in lines.SelectMany(line => line.Points, (_, point) => point.X).Distinct().OrderDescending())
        {
            var place = area.Left + x.Position(value) * area.Width;
            if (
                place >= area.Left - 0.01
                && place <= area.Right + 0.01
                && (stops is [] || stops[0].Place - place >= NarrowestStrip)
            )
                stops.Insert(0, (value, place));
        }

        foreach (var (i, (value, place)) in stops.Index())
        {
            var left = i == 0 ? area.Left : (stops[i - 1].Place + place) / 2;
            var right = i == stops.Count - 1 ? area.Right : (place + stops[i + 1].Place) / 2;
            var heading = $"{(title is null ? "" : $"{title}. ")}{x.Title}: {x.TextOf(value)}";
            canvas.Hint(area with { Left = left, Width = right - left }, heading, ValuesAt(value));
        }
    }

    // In the order in which the lines lie, from the top. Only a line's own points are quoted.
    private IEnumerable<HintLine> ValuesAt(double at) =>
        from line in lines
        from point in line.Points.Where(point => point.X == at && double.IsFinite(point.Y)).Take(1)
        orderby y.Position(point.Y) descending
        select new HintLine(line.Name, y.TextOf(point.Y));
}
