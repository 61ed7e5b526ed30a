using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Layout;

/// <summary>Turns blocks into slices, numbering figures and tables on the way.</summary>
/// <param name="blocks">The document.</param>
/// <param name="pageOf">Asked only when slices are drawn, by which time all have their pages.</param>
internal sealed class Typesetter(IReadOnlyList<Block> blocks, Func<Heading, int> pageOf)
{
    private int figures,
        tables;

    public List<Slice> Slices()
    {
        List<Slice> slices = [];
        foreach (var (index, block) in blocks.Index())
        {
            var own = SlicesOf(block, index).ToList();
            if (own.Count == 0)
                continue;
            // Text needs more air after a table or a figure than after other text.
            var previous = index > 0 ? blocks[index - 1] : null;
            var space =
                previous is Table or Figure or Paragraph { Kind: ParagraphKind.Headline }
                && block is Paragraph or Figure
                    ? Math.Max(own[0].SpaceBefore, 12)
                    : own[0].SpaceBefore;
            own[0] = own[0] with { StartsPage = previous is PageBreak, SpaceBefore = space };
            // A heading with only a few lines under it would be stranded without what they introduce.
            if (
                block is Paragraph
                && previous is Heading or Paragraph { Kind: ParagraphKind.Subhead }
                && own.Count <= 6
                && blocks.ElementAtOrDefault(index + 1) is Figure { Height: < 400 } or Heading { Level: > 1 }
            )
                own = own.ConvertAll(slice => slice with { KeepWithNext = true });
            slices.AddRange(own);
        }
        return slices;
    }

    private IEnumerable<Slice> SlicesOf(Block block, int index) =>
        block switch
        {
            TitleBlock title => TextSlices.Of(title),
            Heading heading => [TextSlices.Of(heading)],
            Paragraph paragraph => TextSlices.Of(paragraph),
            Contents =>
            [
                ContentsSlices.Of(
                    [.. blocks.Skip(index).OfType<Heading>().Where(heading => heading.Level == 1)],
                    pageOf
                ),
            ],
            Figure figure => SlicesOf(figure),
            Table table => SlicesOf(table),
            _ => [],
        };

    private IEnumerable<Slice> SlicesOf(Figure figure) =>
        [
            new(figure.Height, canvas =>
                figure.Draw(canvas, new Box((Theme.Width - figure.Width) / 2, 0, figure.Width, figure.Height))
            )
            {
                SpaceBefore = 8,
                KeepWithNext = true,
            },
            TextSlices.Caption($"Figure {++figures}", figure.Caption) with
            {
                SpaceBefore = 4,
            },
        ];

    private List<Slice> SlicesOf(Table table)
    {
        var rows = new TableLayout(table).Slices();
        return table.Caption is null
            ? rows
            :
            [
                TextSlices.Caption($"Table {++tables}", $"{table.Caption} {table.Notes}".TrimEnd()) with
                {
                    SpaceBefore = 13,
                    KeepWithNext = true,
                },
                rows[0] with
                {
                    SpaceBefore = 4,
                },
                .. rows.Skip(1),
            ];
    }
}
