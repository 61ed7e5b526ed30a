namespace Workbench.Engine.Formulas;

/// <summary>Constraints that are written as formulas.</summary>
internal sealed class FormulaConstraints
{
    private readonly List<Func<double[], double>> inequalities = [];
    private readonly List<Func<double[], double>> equalities = [];
    private readonly double[] point;

    /// <exception cref="FormulaException">The first mistake in them.</exception>
    public FormulaConstraints(IReadOnlyList<string> texts, FormulaScope scope, FormulaRangeCheck rangeCheck)
    {
        point = new double[scope.Dimension];
        for (var k = 0; k < texts.Count; k++)
        {
            try
            {
                foreach (var comparison in new FormulaParser(texts[k], scope).Constraint())
                    Add(comparison, rangeCheck);
            }
            catch (FormulaException e)
            {
                throw new FormulaException(e.Column, e.Message, k);
            }
        }
    }

    public int Inequalities => inequalities.Count;
    public int Equalities => equalities.Count;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> g, Span<double> h)
    {
        x.CopyTo(point);
        for (var k = 0; k < inequalities.Count; k++)
            g[k] = inequalities[k](point);
        for (var k = 0; k < equalities.Count; k++)
            h[k] = equalities[k](point);
    }

    private void Add(Term.Comparison comparison, FormulaRangeCheck rangeCheck)
    {
        var (left, relation, right) = comparison;
        var excess =
            relation.Text == ">=" ? new Term.Chain(right, [new("-", left)]) : new Term.Chain(left, [new("-", right)]);
        (relation.Text == "==" ? equalities : inequalities).Add(FormulaCompiler.Compile(excess, rangeCheck));
    }
}
