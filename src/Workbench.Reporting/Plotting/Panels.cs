using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Layout;

namespace Workbench.Reporting.Plotting;

/// <summary>Sets small charts in a grid.</summary>
internal static class Panels
{
    private const double RowGap = 6;

    /// <summary>A chart for each item, in as many figures as it takes, each at most a page.</summary>
    public static IEnumerable<Figure> Of<T>(string name, RichText caption, IReadOnlyList<T> items, Func<T, Plot> plotOf)
    {
        var (columns, height) = items.Count switch
        {
            1 => (1, 155),
            2 or 4 => (2, 155),
            <= 12 => (3, 122),
            _ => (4, 95),
        };
        return items.Chunk(24).Select(page => Grid(name, caption, page, plotOf, columns, height));
    }

    /// <summary>Up to 24 charts on a page, as journals print a whole suite.</summary>
    public static IEnumerable<Figure> Pages<T>(
        string name,
        RichText caption,
        IReadOnlyList<T> items,
        Func<T, Plot> plotOf
    )
    {
        var pages = (items.Count + 23) / 24;
        var each = (items.Count + pages - 1) / pages;
        var columns = each switch
        {
            <= 6 => 2,
            <= 15 => 3,
            _ => 4,
        };
        var rows = (each + columns - 1) / columns;
        var height = Math.Min(170, 560.0 / rows - RowGap);
        return items.Chunk(rows * columns).Select(page => Grid(name, caption, page, plotOf, columns, height));
    }

    public static Figure Grid<T>(
        string name,
        RichText caption,
        IReadOnlyList<T> items,
        Func<T, Plot> plotOf,
        int columns,
        double height
    ) => Grid(name, caption, items, (item, canvas, box) => plotOf(item).Draw(canvas, box), columns, height);

    public static Figure Grid<T>(
        string name,
        RichText caption,
        IReadOnlyList<T> items,
        Action<T, Canvas, Box> draw,
        int columns,
        double height
    )
    {
        var rows = (items.Count + columns - 1) / columns;
        return new Figure(name, caption, rows * (height + RowGap) - RowGap, Draw)
        {
            Width = columns == 1 ? Theme.NarrowWidth : Theme.Width,
        };

        void Draw(Canvas canvas, Box box)
        {
            foreach (var (i, item) in items.Index())
            {
                var row = box with { Top = box.Top + i / columns * (height + RowGap), Height = height };
                draw(item, canvas, row.Column(i % columns, columns, gap: 10));
            }
        }
    }
}
