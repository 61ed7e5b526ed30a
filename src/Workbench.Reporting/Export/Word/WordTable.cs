using DocumentFormat.OpenXml.Wordprocessing;
using Workbench.Core.Text;
using Workbench.Reporting.Fitting;
using static Workbench.Reporting.Export.Word.WordText;
using Align = Workbench.Reporting.Drawing.Align;
using Cell = Workbench.Reporting.Documents.Cell;

namespace Workbench.Reporting.Export.Word;

/// <summary>A real Word table, with rules above, below and under the header only.</summary>
internal sealed class WordTable
{
    private const int MostRowsKeptWhole = 16;

    private readonly TablePart part;
    private readonly Documents.Table table;
    private readonly double[] hangs;
    private readonly double[] widths;

    private WordTable(TablePart part, double frame)
    {
        this.part = part;
        table = part.Table;
        hangs = [.. table.Columns.Select((_, j) => part.Hang(j))];
        var spare = (frame - part.Width - TablePart.Gap) / hangs.Length;
        widths = [.. part.Widths.Select((width, j) => width + hangs[j] + TablePart.Gap + spare)];
    }

    public static Table Of(TablePart part, double frame) => new WordTable(part, frame).Build();

    private Table Build()
    {
        var margin = (short)Twips(TablePart.Gap / 2);
        var properties = new TableProperties
        {
            TableWidth = new() { Type = TableWidthUnitValues.Dxa, Width = Length(widths.Sum()) },
            TableJustification = new() { Val = TableRowAlignmentValues.Center },
            TableBorders = new() { TopBorder = Rule<TopBorder>(8), BottomBorder = Rule<BottomBorder>(8) },
            TableLayout = new() { Type = TableLayoutValues.Fixed },
            TableCellMarginDefault = new()
            {
                TableCellLeftMargin = new() { Width = margin, Type = TableWidthValues.Dxa },
                TableCellRightMargin = new() { Width = margin, Type = TableWidthValues.Dxa },
            },
        };
        var grid = new TableGrid(widths.Select(width => new GridColumn { Width = Length(width) }));
        var headers = table.Columns.Select((column, j) => Underlined(CellOf(column.Header, column.Align, j)));
        return new Table([properties, grid, .. Groups(), HeaderRow(headers), .. table.Rows.Select(Row)]);
    }

    private IEnumerable<TableRow> Groups()
    {
        List<TableCell> cells = [];
        var next = 0;
        foreach (var (group, first, count) in Documents.Table.GroupsOf(table.Columns))
        {
            cells.AddRange(Blanks(next, first));
            cells.Add(Underlined(CellOf(group, Align.Centre, first, count)));
            next = first + count;
        }

        return cells.Count == 0 ? [] : [HeaderRow([.. cells, .. Blanks(next, widths.Length)])];

        IEnumerable<TableCell> Blanks(int from, int to) =>
            Enumerable.Range(from, to - from).Select(j => CellOf("", Align.Left, j));
    }

    private static TableRow HeaderRow(IEnumerable<TableCell> cells) =>
        new(cells) { TableRowProperties = new TableRowProperties(new CantSplit(), new TableHeader()) };

    private TableRow Row(Cell[] cells, int i)
    {
        var heads = part.IsTotal(i) ? table.RowHeads : 1;
        var row = new TableRow { TableRowProperties = new TableRowProperties(new CantSplit()) };
        foreach (var (j, cell) in cells.Index().Where(each => each.Index == 0 || each.Index >= heads))
        {
            var made = CellOf(cell, table.Columns[j].Align, j, j == 0 ? heads : 1);
            var paragraph = made.GetFirstChild<Paragraph>()!;
            var staysWithNext =
                table.Rows.Count <= MostRowsKeptWhole || (i + 1) % table.RowsInASet != 0 || part.IsTotal(i + 1);
            paragraph.ParagraphProperties!.KeepNext = staysWithNext ? new KeepNext() : null;
            made.TableCellProperties!.TableCellVerticalAlignment = null;

            // A sign hangs in the room that its column's other numbers leave free.
            if (cell.Mark is { } mark)
                paragraph.Append(RunOf($"\u202F{mark}"));
            else if (hangs[j] > 0)
                paragraph.ParagraphProperties.Indentation = new Indentation { Right = Length(0.76 * part.Type.Size) };
            if (i == table.Rows.Count - table.Totals)
                made.TableCellProperties.TableCellBorders = new() { TopBorder = Rule<TopBorder>(4) };
            row.Append(made);
        }

        return row;
    }

    private TableCell CellOf(Cell cell, Align align, int first, int count = 1)
    {
        var paragraph = ParagraphOf(WordStyles.Cells(part.Type.Size), RunOf(cell.Text, cell.Bold));
        paragraph.ParagraphProperties!.KeepNext = new KeepNext();
        paragraph.ParagraphProperties.Justification = new Justification
        {
            Val = align switch
            {
                Align.Left => JustificationValues.Left,
                Align.Centre => JustificationValues.Center,
                _ => JustificationValues.Right,
            },
        };
        return new TableCell(paragraph)
        {
            TableCellProperties = new()
            {
                TableCellWidth = new()
                {
                    Type = TableWidthUnitValues.Dxa,
                    Width = Length(widths.Skip(first).Take(count).Sum()),
                },
                GridSpan = count > 1 ? new GridSpan { Val = count } : null,
                TableCellVerticalAlignment = new() { Val = TableVerticalAlignmentValues.Bottom },
            },
        };
    }

    private static TableCell Underlined(TableCell cell)
    {
        cell.TableCellProperties!.TableCellBorders = new() { BottomBorder = Rule<BottomBorder>(4) };
        return cell;
    }

    private static T Rule<T>(uint eighths)
        where T : BorderType, new() => new() { Val = BorderValues.Single, Size = eighths };

    private static string Length(double points) => Numbers.Format(Twips(points));
}
