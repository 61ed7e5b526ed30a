namespace Workbench.Sdk.Hosting;

/// <summary>
/// An objective as trials meet it: its declarations read once and checked, with what a manifest overrides.
/// </summary>
internal sealed class Problem
{
    private readonly double[] constraintValues;
    private readonly int inequalities;

    /// <exception cref="SetupException">The declarations contradict each other.</exception>
    public Problem(
        Objective objective,
        Bounds? box = null,
        double? optimum = null,
        double? tolerance = null,
        IEnumerable<int>? integers = null
    )
    {
        Objective = objective;
        Bounds = box ?? objective.Bounds;
        Sign = objective.Maximize ? -1 : 1;
        IsNoisy = objective.IsNoisy;
        HashSet<int> whole = [.. objective.Integers];
        var declared = whole.Count;
        whole.UnionWith(integers ?? []);
        Integers = [.. whole];
        Array.Sort(Integers);
        EqualityTolerance = tolerance ?? objective.EqualityTolerance;
        inequalities = objective.Inequalities;
        constraintValues = new double[inequalities + objective.Equalities];

        var optimumHolds = (box is null || objective.OptimumHoldsIn(box)) && Integers.Length == declared;
        Optimum = optimum ?? (optimumHolds ? objective.Optimum : null);
        OptimumPoint = optimumHolds ? objective.OptimumPoint?.ToArray() : null;
        Space = new SearchSpace(Bounds, objective.Variables, Integers);
        CheckDeclarations();
    }

    public Objective Objective { get; }

    /// <summary>The user's box. The objective sees no point outside it.</summary>
    public Bounds Bounds { get; }

    public SearchSpace Space { get; }

    /// <summary>The box that an algorithm sees.</summary>
    public Bounds SearchBox => Space.Box;

    /// <summary>Whether the two differ. Without integers, or with bounds such as 0.5 and 5.5, they do not.</summary>
    public bool HasOwnSearchBox =>
        !SearchBox.Lower.SequenceEqual(Bounds.Lower) || !SearchBox.Upper.SequenceEqual(Bounds.Upper);

    /// <summary>What turns the user's values into ones to minimise, and back.</summary>
    public double Sign { get; }
    public bool IsNoisy { get; }
    public int[] Integers { get; }
    public double EqualityTolerance { get; }
    public bool IsConstrained => constraintValues.Length > 0;

    /// <summary>Each g(x) and then each h(x), at the point whose <see cref="Violation"/> was last asked for.</summary>
    public ReadOnlySpan<double> LastConstraints => constraintValues;

    /// <summary>In the user's own sign.</summary>
    public double? Optimum { get; }
    public double[]? OptimumPoint { get; }

    /// <summary>
    /// How far a value, in the user's own sign, falls short of the optimum. One that beats it has error 0.
    /// </summary>
    public double? ErrorOf(double value) => Optimum is { } optimum ? Math.Max(0, Sign * (value - optimum)) : null;

    /// <summary>Σ max(0, g) + Σ max(0, |h| - tolerance); NaN if a constraint is.</summary>
    public double Violation(ReadOnlySpan<double> x)
    {
        if (!IsConstrained)
            return 0;
        Objective.EvaluateConstraints(x, constraintValues);
        return ViolationOf(constraintValues);
    }

    /// <summary>The value at a point, without declared noise, followed by each g(x) and then each h(x).</summary>
    public double[] AnswerAt(ReadOnlySpan<double> point)
    {
        // As in a trial, the objective gets a padded copy.
        var x = new Population(1, Bounds.Dimension)[0];
        x.CopyFrom(point);
        var value = Objective.Evaluate(x);
        Violation(x);
        return [value, .. constraintValues];
    }

    public double ViolationOf(ReadOnlySpan<double> constraints)
    {
        var sum = 0.0;
        for (var k = 0; k < constraints.Length; k++)
        {
            var excess = k < inequalities ? constraints[k] : Math.Abs(constraints[k]) - EqualityTolerance;
            sum += Math.Max(0, excess);
        }
        return sum;
    }

    /// <summary>Maps a point of the unit cube to the <see cref="SearchBox"/>.</summary>
    public void FromUnitCube(Point x, Point unit)
    {
        var to = x.Blocks;
        var from = x.BlocksOf(unit);
        var lower = x.BlocksOf(SearchBox.LowerPoint);
        var upper = x.BlocksOf(SearchBox.UpperPoint);
        var width = x.BlocksOf(SearchBox.WidthPoint);
        for (var k = 0; k < to.Length; k++)
            to[k] = LaneMath.Clamp(lower[k] + from[k] * width[k], lower[k], upper[k]);
    }

    private void CheckDeclarations()
    {
        if (Optimum is { } optimum && !double.IsFinite(optimum))
            throw new SetupException("declares an optimum that is not a finite number; declare none instead");
        if (OptimumPoint is { } point && point.Length != Bounds.Dimension)
            throw new SetupException(
                $"declares an optimum point of {point.Length} variables in a box of {Bounds.Dimension}"
            );
    }
}
