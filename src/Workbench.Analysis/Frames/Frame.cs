using Microsoft.Data.Analysis;

namespace Workbench.Analysis.Frames;

/// <summary>A table of results. Its cells are worked out as they are read, so a large one takes no memory.</summary>
internal sealed record Frame(int RowCount, IReadOnlyList<FrameColumn> Columns)
{
    public DataFrame ToDataFrame() => new(Columns.Select(Filled));

    private DataFrameColumn Filled(FrameColumn column)
    {
        var cells = Enumerable.Range(0, RowCount).Select(column.CellAt);
        return column.Type switch
        {
            TypeCode.Int32 => new Int32DataFrameColumn(column.Name, cells.Cast<int>()),
            TypeCode.Int64 => new Int64DataFrameColumn(column.Name, cells.Cast<long?>()),
            TypeCode.Double => new DoubleDataFrameColumn(column.Name, cells.Cast<double?>()),
            _ => new StringDataFrameColumn(column.Name, cells.Cast<string?>()),
        };
    }
}

internal sealed record FrameColumn(string Name, TypeCode Type, Func<int, object?> CellAt);
