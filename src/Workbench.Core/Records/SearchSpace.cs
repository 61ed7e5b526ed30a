namespace Workbench.Core.Records;

/// <summary>What a user says of a problem's variables. What it leaves out is the objective's own.</summary>
internal sealed record SearchSpace
{
    /// <summary>A bound for each variable, or one for all of them.</summary>
    public double[]? Lower { get; init; }

    /// <inheritdoc cref="Lower"/>
    public double[]? Upper { get; init; }

    /// <summary>The number of variables, if the bounds settle it.</summary>
    public int? Dimension { get; init; }

    /// <summary>The variables that take whole numbers only, counted from 0.</summary>
    public IReadOnlyList<int> Integers { get; init; } = [];

    public bool HasBounds => Lower is not null && Upper is not null;

    /// <summary>The same space, with a bound for each of so many variables.</summary>
    public SearchSpace In(int dimension)
    {
        return this with { Lower = ForEach(Lower), Upper = ForEach(Upper), Dimension = dimension };

        double[]? ForEach(double[]? bounds) => bounds is [var all] ? [.. Enumerable.Repeat(all, dimension)] : bounds;
    }
}
