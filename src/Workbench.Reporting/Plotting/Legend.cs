using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Plotting;

/// <summary>Swatches with names: on one line if they fit, else in columns.</summary>
internal sealed class Legend
{
    public const double SwatchWidth = 22;
    private const double RowHeight = 11,
        Gap = 10;
    private readonly List<(string Name, SeriesStyle Style, Point At)> entries = [];

    public Legend(IReadOnlyList<(string Name, SeriesStyle Style)> named, double width)
    {
        var widths = named.Select(entry => SwatchWidth + 4 + Theme.Label.WidthOf(entry.Name) + Gap).ToList();
        var pitches = Enumerable.Range(1, named.Count).Select(PitchesOf).LastOrDefault(own => own.Sum() - Gap <= width)
            ?? [];

        // Very long names are shortened, rather than given a line each.
        var fewest = Math.Min(named.Count, width > 200 ? 2 : 1);
        if (pitches.Count < fewest)
            pitches = [.. Enumerable.Repeat((width + Gap) / fewest, fewest)];

        var names = new Shortener(named.Select(entry => entry.Name));
        var left = (width + Gap - pitches.Sum()) / 2;
        foreach (var (i, (name, style)) in named.Index())
        {
            var (row, column) = Math.DivRem(i, pitches.Count);
            var fitted = names.Fit(name, Theme.Label, pitches[column] - Gap - SwatchWidth - 3.9);
            entries.Add((fitted, style, new Point(left + pitches.Take(column).Sum(), (row + 0.5) * RowHeight)));
        }

        Height = entries.Count == 0 ? 0 : entries[^1].At.Y + RowHeight / 2 + 4;

        // The rows are filled evenly, and each column is as wide as its longest name.
        List<double> PitchesOf(int most)
        {
            var rows = (named.Count + most - 1) / most;
            var columns = (named.Count + rows - 1) / rows;
            return [.. widths.Index().GroupBy(each => each.Index % columns, (_, own) => own.Max(each => each.Item))];
        }
    }

    public double Height { get; }

    public static Figure Above(Figure figure, IReadOnlyList<(string Name, SeriesStyle Style)> entries)
    {
        var legend = new Legend(entries, figure.Width);
        return figure with { Height = figure.Height + legend.Height, Draw = Draw };

        void Draw(Canvas canvas, Box box)
        {
            legend.Draw(canvas.At(box.Left, box.Top));
            figure.Draw(canvas, box.Inset(0, legend.Height, 0, 0));
        }
    }

    public void Draw(Canvas canvas)
    {
        foreach (var (name, style, (x, y)) in entries)
        {
            // The entry stays when its curves are hidden.
            (style with { Name = null }).DrawSwatch(canvas, x, y, SwatchWidth);
            canvas.Text(x + SwatchWidth + 4, y + Theme.Label.Drop, name, Theme.Label);
            if (style.Name is not null)
                canvas
                    .For(style.Name)
                    .Key(new Box(x - 2, y - RowHeight / 2, SwatchWidth + 8 + Theme.Label.WidthOf(name), RowHeight));
        }
    }
}
