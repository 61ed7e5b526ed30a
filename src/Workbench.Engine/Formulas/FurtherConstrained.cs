using Workbench.Sdk;

namespace Workbench.Engine.Formulas;

/// <summary>A plugin's objective, with constraints from a manifest after its own of each kind.</summary>
internal sealed class FurtherConstrained : Objective
{
    private readonly Objective inner;
    private readonly FormulaConstraints added;
    private readonly double[] ownValues;

    /// <exception cref="FormulaException">The first mistake in the constraints.</exception>
    public FurtherConstrained(Objective inner, FormulaSet formulas)
    {
        this.inner = inner;
        var dimension = inner.Bounds.Dimension;
        added = new(
            formulas.Constraints,
            new FormulaScope(dimension, inner.Variables, formulas.Constants),
            new FormulaRangeCheck(dimension)
        );
        ownValues = new double[inner.Inequalities + inner.Equalities];

        // An equality's tolerance is not known here, so it must hold exactly.
        if (inner.OptimumPoint is { } point && Holds([.. point]))
        {
            Optimum = inner.Optimum;
            OptimumPoint = point;
        }
    }

    public Objective Inner => inner;

    public override Bounds Bounds => inner.Bounds;
    public override IReadOnlyList<Variable> Variables => inner.Variables;
    public override double? Optimum { get; }
    public override IReadOnlyList<double>? OptimumPoint { get; }
    public override bool Maximize => inner.Maximize;
    public override IReadOnlyList<int> Integers => inner.Integers;
    public override int Inequalities => inner.Inequalities + added.Inequalities;
    public override int Equalities => inner.Equalities + added.Equalities;
    public override double EqualityTolerance => inner.EqualityTolerance;
    public override bool IsNoisy => inner.IsNoisy;

    internal override LaneObjective? BatchForm => inner.BatchForm;

    public override double Evaluate(ReadOnlySpan<double> x) => inner.Evaluate(x);

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        if (ownValues.Length > 0)
            inner.EvaluateConstraints(x, ownValues);
        ownValues.AsSpan(..inner.Inequalities).CopyTo(values);
        ownValues.AsSpan(inner.Inequalities..).CopyTo(values[Inequalities..]);
        added.Evaluate(x, values[inner.Inequalities..], values[(Inequalities + inner.Equalities)..]);
    }

    public override double AddNoise(double value, RandomSource random) => inner.AddNoise(value, random);

    public override bool OptimumHoldsIn(Bounds box) =>
        inner.OptimumHoldsIn(box) && box.Contains([.. OptimumPoint ?? []]);

    private bool Holds(double[] point)
    {
        var g = new double[added.Inequalities];
        var h = new double[added.Equalities];
        added.Evaluate(point, g, h);
        return Array.TrueForAll(g, value => value <= 0) && Array.TrueForAll(h, value => value == 0);
    }
}
