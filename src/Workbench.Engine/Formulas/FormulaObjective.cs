using Workbench.Sdk;

namespace Workbench.Engine.Formulas;

/// <summary>An objective, and its constraints, written as formulas in a manifest.</summary>
internal sealed class FormulaObjective : Objective
{
    private readonly Func<double[], double> value;
    private readonly List<Func<double[], double>> inequalities = [],
        equalities = [];
    private readonly double[] point;

    private FormulaObjective(Func<double[], double> value, Bounds bounds, bool maximize)
    {
        this.value = value;
        Bounds = bounds;
        Maximize = maximize;
        point = new double[bounds.Dimension];
    }

    public override Bounds Bounds { get; }
    public override bool Maximize { get; }
    public override int Inequalities => inequalities.Count;
    public override int Equalities => equalities.Count;

    /// <exception cref="FormulaException">The first mistake, in the formula or in a constraint.</exception>
    public static FormulaObjective Create(
        string formula,
        IReadOnlyList<string> constraints,
        Bounds bounds,
        bool maximize
    )
    {
        var rangeCheck = new FormulaRangeCheck(bounds.Dimension);
        var objective = new FormulaObjective(
            FormulaCompiler.Compile(new FormulaParser(formula).Formula(), rangeCheck),
            bounds,
            maximize
        );
        for (var k = 0; k < constraints.Count; k++)
        {
            try
            {
                foreach (var comparison in new FormulaParser(constraints[k]).Constraint())
                    objective.Add(comparison, rangeCheck);
            }
            catch (FormulaException e)
            {
                throw new FormulaException(e.Column, e.Message, k);
            }
        }
        return objective;
    }

    /// <summary>
    /// The largest N of a literal xN in a formula or a constraint; 0 if there is none, or the text has a mistake.
    /// </summary>
    public static int HighestVariable(string text)
    {
        try
        {
            var parser = new FormulaParser(text);
            parser.Comparisons();
            return parser.HighestVariable;
        }
        catch (FormulaException)
        {
            return 0;
        }
    }

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        x.CopyTo(point);
        return value(point);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        x.CopyTo(point);
        for (var k = 0; k < inequalities.Count; k++)
            values[k] = inequalities[k](point);
        for (var k = 0; k < equalities.Count; k++)
            values[inequalities.Count + k] = equalities[k](point);
    }

    private void Add(Term.Comparison comparison, FormulaRangeCheck rangeCheck)
    {
        var (left, relation, right) = comparison;
        var excess =
            relation.Text == ">=" ? new Term.Chain(right, [new("-", left)]) : new Term.Chain(left, [new("-", right)]);
        (relation.Text == "==" ? equalities : inequalities).Add(FormulaCompiler.Compile(excess, rangeCheck));
    }
}
