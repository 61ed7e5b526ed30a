using static System.FormattableString;

namespace Workbench.Engine.Formulas;

/// <summary>The checks made while a formula and its constraints are evaluated once, before the run.</summary>
internal sealed class FormulaRangeCheck(int dimension)
{
    private const double MaxSteps = 1e8,
        MaxIndex = 1e9;

    private double steps;

    public int Dimension => dimension;

    public double Subscript(double position, int column)
    {
        if (!double.IsInteger(position))
            throw new FormulaException(
                column,
                Invariant($"the subscript comes to {position} when n = {dimension}; round it with floor(...)")
            );
        if (position < 1)
            throw new FormulaException(
                column,
                Invariant($"this reaches x[{position}], but variables count from 1; start at x1")
            );
        if (position > dimension)
        {
            throw new FormulaException(
                column,
                Invariant(
                    $"this reaches x[{position}], but the last variable is x{dimension}; stop there, or add variables"
                )
            );
        }
        return position;
    }

    public static double Item(double position, Term.Item item)
    {
        var (name, values, _) = item.List;
        return double.IsInteger(position) && position >= 1 && position <= values.Length
            ? position
            : throw new FormulaException(
                item.Column,
                Invariant(
                    $"this reaches {name}[{position}], but {name} has the items 1 to {values.Length}; keep to those"
                )
            );
    }

    public void Loop(double first, double last, Term.Loop loop)
    {
        if (!double.IsInteger(first) || !double.IsInteger(last))
        {
            throw new FormulaException(
                loop.Column,
                Invariant($"this runs from {first} to {last} when n = {dimension}; make both whole, as with floor(...)")
            );
        }

        steps += Math.Max(0, last - first + 1) * loop.Size;
        if (steps > MaxSteps)
            throw new FormulaException(
                loop.Column,
                "one evaluation would take over 100 million steps; shorten the sums, or use a plugin"
            );
        if (Math.Max(Math.Abs(first), Math.Abs(last)) > MaxIndex)
            throw new FormulaException(loop.Column, "an index must lie between -1e9 and 1e9; shift it");
    }
}
