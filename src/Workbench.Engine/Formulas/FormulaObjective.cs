using Workbench.Sdk;

namespace Workbench.Engine.Formulas;

/// <summary>An objective, and its constraints, written as formulas in a manifest.</summary>
internal sealed class FormulaObjective : Objective
{
    private readonly Func<double[], double> value;
    private readonly FormulaConstraints constraints;
    private readonly double[] point;

    /// <exception cref="FormulaException">The first mistake, in the formula or in a constraint.</exception>
    public FormulaObjective(FormulaSet formulas, Bounds bounds, IReadOnlyList<Variable> variables, bool maximize)
    {
        var scope = new FormulaScope(bounds.Dimension, variables, formulas.Constants);
        var rangeCheck = new FormulaRangeCheck(bounds.Dimension);
        value = FormulaCompiler.Compile(new FormulaParser(formulas.Value!, scope).Formula(), rangeCheck);
        constraints = new FormulaConstraints(formulas.Constraints, scope, rangeCheck);
        point = new double[bounds.Dimension];
        Bounds = bounds;
        Variables = variables;
        Maximize = maximize;
    }

    public override Bounds Bounds { get; }
    public override IReadOnlyList<Variable> Variables { get; }
    public override bool Maximize { get; }
    public override int Inequalities => constraints.Inequalities;
    public override int Equalities => constraints.Equalities;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        x.CopyTo(point);
        return value(point);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values) =>
        constraints.Evaluate(x, values, values[Inequalities..]);
}
