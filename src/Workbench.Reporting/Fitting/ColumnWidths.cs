using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Fitting;

/// <summary>Shares a width among a table's columns, and splits a table that is too wide for it.</summary>
internal sealed class ColumnWidths
{
    // In ems. Beyond these, a cell may wrap.
    private const double NarrowestWords = 9,
        WidestNumbers = 18;

    private readonly Table table;
    private readonly ArticleType type;
    private readonly (double Least, double Ideal, double Header, double Hang)[] wishes;

    public ColumnWidths(Table table, ArticleType type)
    {
        this.table = table;
        this.type = type;
        wishes = [.. table.Columns.Select((_, j) => WishOf(j))];

        // A group's title and a total's name need room for their words too.
        foreach (var (group, first, count) in Table.GroupsOf(table.Columns))
            Widen(first, count, type.LeastOf(group), 0);
        foreach (var row in table.Rows.TakeLast(table.Totals))
            Widen(0, table.RowHeads, type.LeastOf(row[0].Text), type.WidthOf(row[0].Text));
    }

    /// <summary>Whether it fits with no cell wrapped.</summary>
    public bool IsAtEase(double width) =>
        Slack([.. All], width) >= All.Where(j => table.Columns[j].Wraps).Sum(j => wishes[j].Ideal - wishes[j].Least);

    /// <summary>As few parts as fit, of about as many columns each. Each has the columns that name a row.</summary>
    public List<TablePart> Split(double width)
    {
        var heads = All.Take(table.RowHeads).ToList();
        var rest = All.Skip(table.RowHeads).ToList();
        var parts = PartsOf(rest.Count);
        for (var most = rest.Count - 1; most >= 1 && parts.Exists(part => Slack(part, width) < 0); most--)
            parts = PartsOf(most);
        return parts.ConvertAll(part => new TablePart(table.WithColumns(part), Share(part, width), type));

        List<int[]> PartsOf(int most) =>
            [.. Room.Evenly(rest, Math.Max(1, most)).DefaultIfEmpty([]).Select(int[] (some) => [.. heads, .. some])];
    }

    private IEnumerable<int> All => Enumerable.Range(0, wishes.Length);

    private double Slack(int[] columns, double width) =>
        width - columns.Sum(j => wishes[j].Least + wishes[j].Hang) - TablePart.Gap * (columns.Length - 1);

    // Cells are served before headers, which wrap only once. The wordier a column, the larger its share.
    private double[] Share(int[] columns, double width)
    {
        var widths = Array.ConvertAll(columns, j => wishes[j].Least);
        var slack = Math.Max(0, Slack(columns, width));
        Grow(j => wishes[j].Ideal, j => table.Rows.Sum(row => row[j].Text.Length + 10.0) + 1);
        Grow(j => wishes[j].Header, _ => 1);
        return widths;

        void Grow(Func<int, double> wishOf, Func<int, double> weightOf)
        {
            var waiting = columns
                .Select((j, i) => (Place: i, Lack: Math.Max(0, wishOf(j) - widths[i]), Weight: weightOf(j)))
                .ToList();
            var weights = waiting.Sum(column => column.Weight);
            foreach (var (place, lack, weight) in waiting.OrderBy(column => column.Lack / column.Weight))
            {
                var gain = Math.Min(lack, slack * weight / weights);
                widths[place] += gain;
                slack -= gain;
                weights -= weight;
            }
        }
    }

    private (double, double, double, double) WishOf(int j)
    {
        var column = table.Columns[j];
        var rows = j == 0 ? table.Rows.SkipLast(table.Totals) : table.Rows;
        var texts = rows.Select(row => row[j].Text).Distinct().ToList();
        var hang = TablePart.Hang(table, j, type);
        var whole = texts.Select(type.WidthOf).DefaultIfEmpty().Max();
        var words = texts.Select(type.LeastOf).DefaultIfEmpty().Max();
        var unbroken = Math.Min(whole, type.Size * (column.Wraps ? NarrowestWords : WidestNumbers));
        var least = Math.Max(Math.Max(words, unbroken), type.LeastOf(column.Header) - hang);
        return (least, Math.Max(least, whole), type.WidthOf(column.Header) - hang, hang);
    }

    private void Widen(int first, int count, double least, double ideal)
    {
        var others = wishes.Skip(first + 1).Take(count - 1).Sum(wish => wish.Least + TablePart.Gap);
        wishes[first].Least = Math.Max(wishes[first].Least, least - others);
        wishes[first].Ideal = Math.Max(Math.Max(wishes[first].Ideal, wishes[first].Least), ideal - others);
    }
}
