using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Documents;

/// <summary>A table with a cell for each column in each row. It may run over pages.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<Cell[]> Rows) : Block
{
    /// <summary>Says what it shows. A table with a caption is numbered.</summary>
    public string? Caption { get; init; }

    /// <summary>Say how to read it. A paper has them under the table, and the report after its caption.</summary>
    public string Notes { get; init; } = "";

    /// <summary>How many of its first columns, pictures aside, name a row, and so stand in each part of it.</summary>
    public int RowHeads { get; init; } = 1;

    /// <summary>The same numbers in less width, for a page that it is too wide for.</summary>
    public Table? Narrower { get; init; }

    /// <summary>Its file name when exported, without an extension.</summary>
    public string Name { get; init; } = "table";
    public double TextSize { get; init; } = 8.5;

    /// <summary>How many of the last rows are totals, set off by a rule.</summary>
    public int Totals { get; init; }

    /// <summary>How many rows belong together, such as a mean and its deviation, and so stay on one page.</summary>
    public int RowsInASet { get; init; } = 1;

    /// <summary>For the formats that cannot draw in a cell.</summary>
    public Table WithoutPictures() =>
        WithColumns([.. Enumerable.Range(0, Columns.Count).Where(j => Columns[j].PictureWidth == 0)]);

    public Table WithColumns(IReadOnlyList<int> places) =>
        this with
        {
            Columns = [.. places.Select(j => Columns[j])],
            Rows = [.. Rows.Select(row => places.Select(j => row[j]).ToArray())],
        };

    /// <summary>The stretches of neighbouring columns that have one <see cref="Column.Group"/>.</summary>
    public static IEnumerable<(string Group, int First, int Count)> GroupsOf(IReadOnlyList<Column> columns)
    {
        for (var first = 0; first < columns.Count; first++)
        {
            if (columns[first].Group is { } group && (first == 0 || columns[first - 1].Group != group))
                yield return (group, first, columns.Skip(first).TakeWhile(column => column.Group == group).Count());
        }
    }

    /// <summary>Builds a table a column at a time, leaving out the columns that are null.</summary>
    public static Table Of<T>(IEnumerable<T> rows, params (Column Column, Func<T, Cell> Cell)?[] columns)
    {
        var present = columns.OfType<(Column Column, Func<T, Cell> Cell)>().ToList();
        return new Table(
            present.ConvertAll(entry => entry.Column),
            [.. rows.Select(row => present.Select(entry => entry.Cell(row)).ToArray())]
        );
    }
}

internal sealed record Column(string Header, Align Align = Align.Right)
{
    /// <summary>Whether it holds words, which wrap, rather than numbers, which do not.</summary>
    public bool Wraps { get; init; }

    /// <summary>Whether words that do not fit are shortened rather than wrapped.</summary>
    public bool Shortens { get; init; }

    /// <summary>Above 0 for a column of pictures, which text formats leave out.</summary>
    public double PictureWidth { get; init; }

    /// <summary>A heading that it shares with its neighbours, above their own.</summary>
    public string? Group { get; init; }

    /// <summary>What a workbook calls each number, where a cell has several: "mean" and "SD".</summary>
    public IReadOnlyList<string> Parts { get; init; } = [];

    public static Column Interval(string header) => new(header) { Parts = ["from", "to"] };

    public static Column OutOf(string header) => new(header) { Parts = ["runs", "of"] };

    public static Column Words(string header) => new(header, Align.Left) { Wraps = true };

    public static implicit operator Column(string header) => new(header);
}

/// <param name="Value">With all its digits.</param>
/// <param name="Format">How a spreadsheet is to show it, such as 0.00E+00.</param>
internal sealed record Number(double Value, string Format);

internal sealed record Cell(string Text)
{
    /// <summary>Those that its text prints. A user's text has none, however it looks.</summary>
    public IReadOnlyList<Number> Numbers { get; init; } = [];

    public bool Bold { get; init; }
    public Colour? Fill { get; init; }

    /// <summary>The anchor of a heading.</summary>
    public string? Link { get; init; }

    /// <summary>A sign hung after a number, so that the numbers stay aligned.</summary>
    public string? Mark { get; init; }
    public Action<Canvas, Box>? Picture { get; init; }

    public static implicit operator Cell(string text) => new(text);
}
