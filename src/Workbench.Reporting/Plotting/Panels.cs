using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Plotting;

/// <summary>Sets small charts in a grid, with as many columns and pages as its room takes.</summary>
internal sealed record Panels(Room Room, string Name, RichText Caption)
{
    private const int MostInAFigure = 24;

    private const double RowGap = 6,
        ColumnGap = 10,
        Lowest = 78;

    /// <summary>Below this, a panel's labels leave no room for its lines.</summary>
    public double Narrowest { get; init; } = 98;

    /// <summary>A chart for each item, no larger than it takes to read it.</summary>
    public IEnumerable<Figure> Of<T>(IReadOnlyList<T> items, Func<T, Plot> plotOf)
    {
        var (columns, height) = items.Count switch
        {
            1 => (1, 155),
            2 or 4 => (2, 155),
            <= 12 => (3, 122),
            _ => (4, 95),
        };
        return Room.Series(items, MostInAFigure).SelectMany(some => Grid(some, plotOf, columns, height));
    }

    /// <summary>Charts that fill their pages, as journals print a whole suite.</summary>
    public IEnumerable<Figure> Filling<T>(IReadOnlyList<T> items, Func<T, Plot> plotOf) =>
        from some in Room.Series(items, MostInAFigure)
        let columns = some.Length switch
        {
            1 => 1,
            <= 6 => 2,
            <= 15 => 3,
            _ => 4,
        }
        from figure in Grid(some, plotOf, columns, 170)
        select figure;

    public IEnumerable<Figure> Grid<T>(IReadOnlyList<T> items, Func<T, Plot> plotOf, int columns, double height)
    {
        columns = Fitting(columns);
        var rows = (items.Count + columns - 1) / columns;
        var width = (WidthOf(columns) - ColumnGap * (columns - 1)) / columns;
        var pages = Math.Ceiling(rows / Math.Max(1, Math.Floor((Room.Height + RowGap) / (Lowest + RowGap))));
        var share = Room.Height / Math.Ceiling(rows / pages) - RowGap;
        var fitted = Math.Max(Lowest, Math.Min(Math.Min(height, 0.9 * width), share));
        return Grid(items, (item, canvas, box) => plotOf(item).Draw(canvas, box), columns, Math.Min(height, fitted));
    }

    public IEnumerable<Figure> Grid<T>(IReadOnlyList<T> items, Action<T, Canvas, Box> draw, int columns, double height)
    {
        columns = Fitting(columns);
        var pitch = height + RowGap;
        var pages = Room.Evenly([.. items.Chunk(columns)], Math.Max(1, (int)((Room.Height + RowGap) / pitch + 1e-9)));
        return pages.Select(
            (rows, page) =>
                new Figure(Name, Caption, rows.Length * pitch - RowGap, (canvas, box) => Draw(rows, canvas, box))
                {
                    Width = WidthOf(columns),
                    Continues = page > 0,
                }
        );

        void Draw(T[][] rows, Canvas canvas, Box box)
        {
            foreach (var (i, row) in rows.Index())
            {
                var strip = box with { Top = box.Top + i * pitch, Height = height };
                foreach (var (j, item) in row.Index())
                    draw(item, canvas, strip.Column(j, columns, ColumnGap));
            }
        }
    }

    private int Fitting(int columns) =>
        Math.Clamp((int)((Room.Wide + ColumnGap) / (Narrowest + ColumnGap)), 1, columns);

    private double WidthOf(int columns) => columns == 1 ? Room.Narrow : Room.Wide;
}
