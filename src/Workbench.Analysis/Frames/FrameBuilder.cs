using Microsoft.Data.Analysis;
using Workbench.Analysis.Comparisons;

namespace Workbench.Analysis.Frames;

/// <summary>Builds a data frame from rows, a column at a time, each with a stated type.</summary>
internal sealed class FrameBuilder<TRow>(IReadOnlyList<TRow> rows)
{
    private readonly List<DataFrameColumn> columns = [];

    public FrameBuilder<TRow> Text(string name, Func<TRow, string?> value) =>
        Add(new StringDataFrameColumn(name, rows.Select(value)));

    public FrameBuilder<TRow> Int32(string name, Func<TRow, int> value) =>
        Add(new Int32DataFrameColumn(name, rows.Select(value)));

    public FrameBuilder<TRow> Int64(string name, Func<TRow, long?> value) =>
        Add(new Int64DataFrameColumn(name, rows.Select(value)));

    public FrameBuilder<TRow> Double(string name, Func<TRow, double?> value) =>
        Add(new DoubleDataFrameColumn(name, rows.Select(value)));

    public DataFrame Build() => new(columns);

    /// <summary>Ends with the budget as the manifest writes it, if the experiment has several.</summary>
    public DataFrame Build(ExperimentAnalysis analysis, Func<TRow, string?> budget) =>
        (analysis.HasSteps ? Text("budget", budget) : this).Build();

    private FrameBuilder<TRow> Add(DataFrameColumn column)
    {
        columns.Add(column);
        return this;
    }
}
