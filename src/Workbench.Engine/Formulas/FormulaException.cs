namespace Workbench.Engine.Formulas;

/// <summary>A mistake in a formula or a constraint. The message says how to mend it.</summary>
internal sealed class FormulaException(int column, string message, int? constraint = null) : Exception(message)
{
    /// <summary>The constraint at fault, counted from 0; null for the formula itself.</summary>
    public int? Constraint { get; } = constraint;

    /// <summary>The place in its text, counted from 1.</summary>
    public int Column { get; } = column;
}
