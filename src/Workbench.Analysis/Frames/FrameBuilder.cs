using Workbench.Analysis.Comparisons;

namespace Workbench.Analysis.Frames;

/// <summary>Builds a frame from rows, a column at a time, each with a stated type.</summary>
internal sealed class FrameBuilder<TRow>(IReadOnlyList<TRow> rows)
{
    private readonly List<FrameColumn> columns = [];

    public FrameBuilder<TRow> Text(string name, Func<TRow, string?> value) =>
        Add(name, TypeCode.String, row => value(rows[row]));

    public FrameBuilder<TRow> Int32(string name, Func<TRow, int> value) =>
        Add(name, TypeCode.Int32, row => value(rows[row]));

    public FrameBuilder<TRow> Int64(string name, Func<TRow, long?> value) =>
        Add(name, TypeCode.Int64, row => value(rows[row]));

    public FrameBuilder<TRow> Double(string name, Func<TRow, double?> value) =>
        Add(name, TypeCode.Double, row => value(rows[row]));

    public Frame Build() => new(rows.Count, columns);

    /// <summary>Ends with the budget as the manifest writes it, if the experiment has several.</summary>
    public Frame Build(ExperimentAnalysis analysis, Func<TRow, string?> budget) => WithBudget(analysis, budget).Build();

    public FrameBuilder<TRow> WithBudget(ExperimentAnalysis analysis, Func<TRow, string?> budget) =>
        analysis.HasSteps ? Text("budget", budget) : this;

    private FrameBuilder<TRow> Add(string name, TypeCode type, Func<int, object?> cellAt)
    {
        columns.Add(new FrameColumn(name, type, cellAt));
        return this;
    }
}
