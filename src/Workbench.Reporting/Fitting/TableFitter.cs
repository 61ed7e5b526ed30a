using Workbench.Core.Records;
using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Fitting;

/// <summary>
/// Finds how to set a table in an article without scaling it: in a column or across the page, in smaller type, turned,
/// or split evenly.
/// </summary>
internal static class TableFitter
{
    /// <summary>Between two parts on one page.</summary>
    public const double PartGap = 8;

    // A class sets the caption in its own type, and adds space and perhaps a line for the number.
    private const double AroundCaption = 34;
    private static readonly ArticleType CaptionType = new(10);

    /// <param name="table">Its pictures are left out.</param>
    /// <param name="style">The pages.</param>
    /// <param name="breadth">The user's choice, if any.</param>
    public static FittedTable Fit(Table table, PageStyle style, Breadth? breadth)
    {
        List<(FittedTable Table, bool IsPlain)> ways = [];
        for (var form = table; form is not null; form = form.Narrower)
        {
            for (var size = style.FontSize; size >= PageStyle.SmallestFont; size--)
            {
                var widths = new ColumnWidths(form.WithoutPictures(), new ArticleType(size));
                if (breadth == Breadth.Column || (breadth is null && widths.IsAtEase(style.ColumnWidth)))
                    Add(widths.Split(style.ColumnWidth), style.ColumnWidth, style.TextHeight, isTurned: false);
                if (breadth == Breadth.Column)
                    continue;

                Add(widths.Split(style.TextWidth), style.TextWidth, style.TextHeight, isTurned: false);
                if (!ways[^1].IsPlain && widths.Split(style.TextHeight) is [_] whole)
                    Add(whole, style.TextHeight, style.TextWidth, isTurned: true);
            }
        }

        // Of equal ways, the first has the largest type and the narrowest frame.
        return ways.MinBy(way => (!way.IsPlain, way.Table.Pages.Count, way.Table.IsTurned)).Table;

        void Add(List<TablePart> parts, double width, double height, bool isTurned)
        {
            var room = height - TextAround(table, parts[0].Type, width);
            var fitted = new FittedTable(parts, Pages(parts, room), width) { IsTurned = isTurned };
            ways.Add((fitted, parts.Count == 1 && !isTurned));
        }
    }

    private static double TextAround(Table table, ArticleType type, double width) =>
        AroundCaption
        + 1.2 * CaptionType.Size * CaptionType.Wrap($"Table 00: {table.Caption}", width).Count
        + (table.Notes.Length > 0 ? type.Leading * type.Wrap(table.Notes, width).Count : 0);

    private static List<IReadOnlyList<TablePart>> Pages(List<TablePart> parts, double room)
    {
        List<List<TablePart>> pages = [];
        var free = 0.0;
        foreach (var part in parts.SelectMany(part => SplitRows(part, room)))
        {
            var height = part.Height;
            if (height > free)
            {
                pages.Add([]);
                free = room;
            }

            pages[^1].Add(part);
            free -= height + PartGap;
        }

        return [.. pages];
    }

    // Rows that belong together stay so, and the totals stay with the last of them.
    private static List<TablePart> SplitRows(TablePart part, double room)
    {
        var table = part.Table;
        var body = table.Rows.Count - table.Totals;
        var sets = Enumerable.Range(0, body).Chunk(table.RowsInASet).ToList();
        if (sets.Count < 2)
            return [part];

        sets[^1] = [.. sets[^1], .. Enumerable.Range(body, table.Totals)];
        var heights = sets.ToDictionary(rows => rows, rows => rows.Sum(part.HeightOf));
        var free = room - part.HeadHeight;
        var most = sets.Count;
        while (most > 1 && Room.Evenly(sets, most).Any(page => page.Sum(rows => heights[rows]) > free))
            most--;
        return [.. Room.Evenly(sets, most).Select(PartOf)];

        TablePart PartOf(int[][] page) =>
            part with
            {
                Table = table with
                {
                    Rows = [.. page.SelectMany(rows => rows, (_, i) => table.Rows[i])],
                    Totals = page[^1] == sets[^1] ? table.Totals : 0,
                },
            };
    }
}
