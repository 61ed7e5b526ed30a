using Workbench.Core.Records;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Layout;

/// <summary>Puts a document's slices on pages, with running heads and page numbers.</summary>
internal static class Paginator
{
    private const double Top = 62,
        Bottom = 56;

    public static (double Width, double Height) SizeOf(PaperSize paper) =>
        paper == PaperSize.Letter ? (612, 792) : (595, 842);

    public static bool FitsOnOnePage(IReadOnlyList<Block> blocks, PaperSize paper) =>
        HeightOf(new Typesetter(blocks, _ => 0).Slices()) <= SizeOf(paper).Height - Top - Bottom;

    public static Pages Lay(Document document)
    {
        var (width, height) = SizeOf(document.Paper);
        var pageOf = new Dictionary<Heading, int>(ReferenceEqualityComparer.Instance);
        var pages = Break(new Typesetter(document.Blocks, heading => pageOf[heading]).Slices(), height - Top - Bottom);
        var headings = (
            from page in pages.Index()
            from entry in page.Item
            where entry.Slice.Heading is not null
            select new PlacedHeading(entry.Slice.Heading!, page.Index + 1, Top + entry.Y - 8)
        ).ToList();
        foreach (var placed in headings)
            pageOf[placed.Heading] = placed.Page;

        var canvases = new List<Canvas>();
        var section = "";
        foreach (var (index, page) in pages.Index())
        {
            var canvas = new Canvas();
            var column = canvas.At((width - Theme.Width) / 2, 0);
            var opened = page.Select(entry => entry.Slice.Heading).Where(heading => heading?.Level == 1).ToList();
            if (index > 0)
                DrawHead(column, document.Title, page[0].Slice.Heading?.Level == 1 ? "" : section);
            foreach (var (slice, y) in page)
                slice.Draw(column.At(0, Top + y));
            column.Text(Theme.Width / 2, height - 32, $"{index + 1} of {pages.Count}", Theme.Caption, Align.Centre);
            section = opened.LastOrDefault()?.Text ?? section;
            canvases.Add(canvas);
        }
        return new Pages(width, height, canvases, headings);
    }

    private static void DrawHead(Canvas canvas, string title, string section)
    {
        canvas.Text(0, 38, Theme.Caption.Fit(title, 340), Theme.Caption);
        canvas.Text(Theme.Width, 38, Theme.Caption.Fit(section, 130), Theme.Caption, Align.Right);
    }

    private static List<List<(Slice Slice, double Y)>> Break(List<Slice> slices, double room)
    {
        List<List<(Slice, double)>> pages =
        [
            [],
        ];
        var y = 0.0;
        for (var i = 0; i < slices.Count; i++)
        {
            var slice = slices[i];
            var needed = i > 0 && slices[i - 1].KeepWithNext ? slice.Height : RoomNeeded(slices, i, room);
            if (y > 0 && (slice.StartsPage || y + slice.SpaceBefore + needed > room))
            {
                pages.Add(slice.Header is null ? [] : [(slice.Header, 0)]);
                y = slice.Header?.Height ?? 0;
            }
            y += y > 0 ? slice.SpaceBefore : 0;
            pages[^1].Add((slice, y));
            y += slice.Height;
        }
        return pages;
    }

    private static double RoomNeeded(List<Slice> slices, int first, double room)
    {
        var last = first;
        while (last + 1 < slices.Count && slices[last].KeepWithNext)
            last++;
        var least = HeightOf(slices[first..(last + 1)]);
        if (!slices[first..(last + 1)].Exists(slice => slice.Heading?.KeepsTogether == true))
            return least;
        while (last + 1 < slices.Count && slices[last + 1] is { Heading: null, StartsPage: false })
            last++;
        return HeightOf(slices[first..(last + 1)]) is var whole && whole <= room ? whole : least;
    }

    private static double HeightOf(List<Slice> slices) =>
        slices.Sum(slice => slice.Height) + slices.Skip(1).Sum(slice => slice.SpaceBefore);
}
