namespace Workbench.Engine.Formulas;

/// <summary>The formulas of one objective, with the data that they use.</summary>
internal sealed record FormulaSet
{
    /// <summary>Null where only constraints are added to another kind of objective.</summary>
    public string? Value { get; init; }
    public IReadOnlyList<string> Constraints { get; init; } = [];

    /// <summary>A table's columns are among them, so that a worker reads no file.</summary>
    public IReadOnlyList<Constant> Constants { get; init; } = [];
}

/// <summary>A number or a list of numbers that formulas use by name.</summary>
internal sealed record Constant(string Name, double[] Values, bool IsList);
