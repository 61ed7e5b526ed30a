using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Fitting;

/// <summary>Some columns and rows of a table, with the width of each column's text.</summary>
internal sealed record TablePart(Table Table, IReadOnlyList<double> Widths, ArticleType Type)
{
    /// <summary>Between two columns, at the least.</summary>
    public const double Gap = 3;

    private const double Rules = 19,
        InnerRule = 5.5;

    public double Width => Widths.Sum() + Enumerable.Range(0, Widths.Count).Sum(Hang) + Gap * (Widths.Count - 1);

    public double HeadHeight
    {
        get
        {
            var header = Table.Columns.Select((_, j) => HeaderLines(j).Count).Max();
            var groups = Table.GroupsOf(Table.Columns).Select(group => GroupLines(group).Count).DefaultIfEmpty().Max();
            var rules = Rules + (groups > 0 ? InnerRule : 0) + (Table.Totals > 0 ? InnerRule : 0);
            return rules + Type.Leading * (header + groups);
        }
    }

    public double Height => HeadHeight + Enumerable.Range(0, Table.Rows.Count).Sum(HeightOf);

    /// <summary>The room after a column's numbers for their signs.</summary>
    public double Hang(int column) => Hang(Table, column, Type);

    public static double Hang(Table table, int column, ArticleType type) =>
        table.Rows.Any(row => row[column].Mark is not null) ? type.WidthOf("+") + 0.5 : 0;

    public bool IsTotal(int row) => row >= Table.Rows.Count - Table.Totals;

    public double HeightOf(int row) => Type.Leading * Table.Columns.Select((_, j) => Lines(row, j).Count).Max();

    public List<string> HeaderLines(int column) =>
        Type.Wrap(Table.Columns[column].Header, Widths[column] + Hang(column));

    public List<string> GroupLines((string Group, int First, int Count) group) =>
        Type.Wrap(group.Group, Spanning(group.First, group.Count));

    /// <summary>A total's name stands across all the columns that name a row.</summary>
    public List<string> Lines(int row, int column)
    {
        var text = Table.Rows[row][column].Text;
        var width = column == 0 && IsTotal(row) ? Spanning(0, Table.RowHeads) : Widths[column];
        return Type.Wrap(text, width);
    }

    private double Spanning(int first, int count) => Widths.Skip(first).Take(count).Sum() + Gap * (count - 1);
}
