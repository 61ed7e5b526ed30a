using Workbench.Sdk.Hosting;

namespace Workbench.Sdk;

/// <summary>
/// A problem in one dimension and instance. The class is public, carries an <see cref="ObjectiveAttribute"/> or is an
/// <see cref="IObjectiveTable"/>, and has a constructor that takes an <see cref="ObjectiveContext"/> or nothing. One
/// object serves many trials, on one thread: it may keep scratch space, but a value must depend on the point alone.
/// </summary>
public abstract class Objective
{
    /// <summary>The box to search. Override this, or else <see cref="Variables"/>.</summary>
    public virtual Bounds Bounds =>
        field ??=
            Variables.Count > 0
                ? SearchSpace.BoundsOf(Variables)
                : throw new SetupException("needs a box; override Bounds or Variables");

    /// <summary>The variables in order, if they have names, steps, listed values or a logarithmic scale.</summary>
    public virtual IReadOnlyList<Variable> Variables => [];

    /// <summary>The best value there is, if known. Errors are measured from it.</summary>
    public virtual double? Optimum => null;

    /// <summary>A point that attains <see cref="Optimum"/>, if known.</summary>
    public virtual IReadOnlyList<double>? OptimumPoint => null;

    /// <summary>
    /// Whether larger values are better. Algorithms always minimise: the host turns the sign for them.
    /// </summary>
    public virtual bool Maximize => false;

    /// <summary>
    /// The variables, counted from 0, that take whole numbers. The host gives each value an equal share of
    /// the box that algorithms search, and rounds before each evaluation.
    /// </summary>
    public virtual IReadOnlyList<int> Integers => [];

    /// <summary>How many constraints g(x) ≤ 0 there are.</summary>
    public virtual int Inequalities => 0;

    /// <summary>How many constraints h(x) = 0 there are.</summary>
    public virtual int Equalities => 0;

    /// <summary>An equality is met where |h(x)| is at most this; 1e-4 by default.</summary>
    public virtual double EqualityTolerance => 1e-4;

    /// <summary>Whether the host passes each value through <see cref="AddNoise"/>.</summary>
    public virtual bool IsNoisy => false;

    /// <summary>What gives its values for eight points at once, if anything does.</summary>
    internal virtual LaneObjective? BatchForm => this as LaneObjective;

    /// <summary>
    /// Called once, after the constructor has run and the parameters have been set. Set-up that depends on a parameter,
    /// such as reading the data file that it names, belongs here: the constructor sees only the defaults.
    /// </summary>
    /// <exception cref="SetupException">The user must mend something.</exception>
    public virtual void SetUp(ObjectiveContext context) { }

    /// <summary>The value at a point. NaN counts as worse than every number.</summary>
    public abstract double Evaluate(ReadOnlySpan<double> x);

    /// <summary>Writes each g(x) and then each h(x) into <paramref name="values"/>.</summary>
    public virtual void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values) =>
        throw new NotSupportedException(
            $"{GetType().Name} declares constraints, so it must override {nameof(EvaluateConstraints)}"
        );

    /// <summary>Disturbs a value with draws from a stream of the trial's own, which the algorithm never sees.</summary>
    public virtual double AddNoise(double value, RandomSource random) => value;

    /// <summary>
    /// Whether <see cref="Optimum"/> is also the optimum of the box that a manifest puts in place of
    /// <see cref="Bounds"/>. By default it is, if that box lies within these bounds and holds
    /// <see cref="OptimumPoint"/>.
    /// </summary>
    public virtual bool OptimumHoldsIn(Bounds box)
    {
        var own = Bounds;
        if (!own.Contains(box.Lower) || !own.Contains(box.Upper))
            return false;
        if (OptimumPoint is { } point)
            return box.Contains([.. point]);
        return box.Contains(own.Lower) && box.Contains(own.Upper);
    }
}
