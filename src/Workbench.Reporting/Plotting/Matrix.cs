using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Plotting;

/// <summary>A square of a <see cref="Matrix"/>. Its detail is a second line, shown where there is room.</summary>
internal sealed record Tile(Colour Fill, string Text, string? Detail = null)
{
    /// <summary>The heading that it leads to, and the algorithm that it is about.</summary>
    public (string Anchor, string Rival)? Link { get; init; }

    /// <summary>Asked only for a page that shows them.</summary>
    public IEnumerable<HintLine> Hints { get; init; } = [];
}

/// <summary>A grid of coloured tiles with named rows and columns: a heat map.</summary>
internal sealed record Matrix(IReadOnlyList<string> Rows, IReadOnlyList<string> Columns, Func<int, int, Tile?> TileAt)
{
    /// <summary>More rows than this could not be read on a page.</summary>
    public const int MostRows = 50;

    private const double WidestName = 125,
        TallestName = 70,
        WidestTile = 68,
        NarrowestTile = 7,
        LowestTile = 8.4;

    public string RowTitle { get; init; } = "";
    public string ColumnTitle { get; init; } = "";

    public double TallestTile { get; init; } = 24;

    /// <summary>What a caption adds when a figure shows only some of the algorithms.</summary>
    public static string Omission(int algorithms) =>
        algorithms > MostRows ? $" Only the best {MostRows} of {algorithms} algorithms are shown." : "";

    /// <summary>One figure, or its pages if the room is too small for tiles that can be read.</summary>
    public IEnumerable<Figure> ToFigures(Room room, string name, RichText caption)
    {
        var texts =
            from i in Enumerable.Range(0, Rows.Count)
            from j in Enumerable.Range(0, Columns.Count)
            select TileAt(i, j)?.Text ?? "";
        var narrowest = Math.Max(NarrowestTile, texts.Distinct().Max(Theme.Label.Bold.WidthOf) + 2);
        var mostColumns = Math.Max(1, (int)((room.Wide - LeftOf(room)) / narrowest));
        var mostRows = Math.Max(1, (int)((room.Height - TallestName) / LowestTile));
        var parts =
            from rows in Room.Evenly([.. Rows.Index()], mostRows)
            from columns in Room.Evenly([.. Columns.Index()], mostColumns)
            select this with
            {
                Rows = [.. rows.Select(row => row.Item)],
                Columns = [.. columns.Select(column => column.Item)],
                TileAt = (i, j) => TileAt(rows[i].Index, columns[j].Index),
            };
        return parts.Select((part, page) => part.ToFigure(room, name, caption) with { Continues = page > 0 });
    }

    private static double NameRoom(Room room) => Math.Min(WidestName, 0.3 * room.Wide);

    private double LeftOf(Room room) =>
        Math.Min(NameRoom(room), Rows.Max(Theme.Label.WidthOf)) + 5 + (RowTitle.Length > 0 ? 14 : 0);

    private Figure ToFigure(Room room, string name, RichText caption)
    {
        var style = Theme.Label;
        var left = LeftOf(room);
        var width = Math.Min(WidestTile, (room.Wide - left) / Columns.Count);
        var height = Math.Min(
            Math.Clamp(0.6 * width, LowestTile, Math.Min(TallestTile, Rows.Count > 12 ? 12 : 24)),
            (room.Height - TallestName) / Rows.Count
        );
        var headers = Columns.Select(column => TextFlow.Wrap(column, style, width - 1)).ToList();
        var lines = headers.Max(header => header.Count);
        var upright = lines <= (width > 40 ? 2 : 1);
        var top =
            (upright ? lines * style.Leading : Math.Min(TallestName, Columns.Max(style.WidthOf)) + 4)
            + (ColumnTitle.Length > 0 ? 12 : 0);

        return new Figure(name, caption, top + Rows.Count * height, DrawAll) { Width = left + Columns.Count * width };

        void DrawAll(Canvas canvas, Box box)
        {
            var grid = box.Inset(left, top, 0, 0);
            var rowNames = new Shortener(Rows);
            var columnNames = new Shortener(Columns);
            canvas.Text(grid.Centre.X, box.Top + 7, style.Fit(ColumnTitle, grid.Width), style.Bold, Align.Centre);
            canvas.Text(
                box.Left + 7,
                grid.Centre.Y,
                style.Fit(RowTitle, grid.Height + 8),
                style.Bold,
                Align.Centre,
                angle: -90
            );
            foreach (var (j, column) in Columns.Index())
            {
                var x = grid.Left + (j + 0.5) * width;
                if (!upright)
                    canvas.Text(
                        x + style.Drop,
                        grid.Top - 3,
                        columnNames.Fit(column, style, TallestName),
                        style,
                        angle: -90
                    );
                for (var i = 0; upright && i < headers[j].Count; i++)
                    headers[j][^(i + 1)].Draw(canvas, x, grid.Top - 4 - i * style.Leading, Align.Centre);
            }
            foreach (var (i, row) in Rows.Index())
            {
                canvas.Text(
                    grid.Left - 5,
                    grid.Top + (i + 0.5) * height + style.Drop,
                    rowNames.Fit(row, style, NameRoom(room)),
                    style,
                    Align.Right
                );
                for (var j = 0; j < Columns.Count; j++)
                {
                    var place = new Box(grid.Left + j * width, grid.Top + i * height, width, height);
                    if (TileAt(i, j) is { } tile)
                        Draw(canvas, tile, place, $"{row}, {Columns[j]}");
                }
            }
        }
    }

    private static void Draw(Canvas canvas, Tile tile, Box box, string title)
    {
        var style = Theme.Label;
        if (tile.Link is var (anchor, rival))
            canvas.Link(box, anchor, rival);
        if (canvas.TakesHints && tile.Hints.Any())
            canvas.Hint(box, title, tile.Hints);
        canvas.Rectangle(box.Inset(0.4, 0.4, 0.4, 0.4), tile.Fill);
        var detailed = tile.Detail is not null && box.Height >= 20 && style.WidthOf(tile.Detail) < box.Width - 2;
        if (style.WidthOf(tile.Text) < box.Width - 1)
            canvas.Text(
                box.Centre.X,
                box.Centre.Y + style.Drop - (detailed ? 4.3 : 0),
                tile.Text,
                detailed ? style.Bold : style,
                Align.Centre
            );
        if (detailed)
            canvas.Text(box.Centre.X, box.Centre.Y + style.Drop + 4.7, tile.Detail!, style, Align.Centre);
    }
}
