using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>What a user says of a problem's variables. What it leaves out is the objective's own.</summary>
internal sealed record StatedSpace
{
    /// <summary>A bound for each variable, or one for all of them.</summary>
    public double[]? Lower { get; init; }

    /// <inheritdoc cref="Lower"/>
    public double[]? Upper { get; init; }

    /// <summary>In place of the bounds.</summary>
    public IReadOnlyList<StatedVariable>? Variables { get; init; }

    /// <summary>The number of variables, if the bounds or the names settle it.</summary>
    public int? Dimension { get; init; }

    /// <summary>The variables that take whole numbers only, counted from 0.</summary>
    public IReadOnlyList<int> Integers { get; init; } = [];

    public bool HasBounds => (Lower is not null && Upper is not null) || Variables is not null;

    /// <summary>The same space, with a bound for each of so many variables.</summary>
    public StatedSpace In(int dimension)
    {
        return this with { Lower = ForEach(Lower), Upper = ForEach(Upper), Dimension = dimension };

        double[]? ForEach(double[]? bounds) => bounds is [var all] ? [.. Enumerable.Repeat(all, dimension)] : bounds;
    }

    public List<Variable> NamedVariables() => [.. Variables?.Select(variable => variable.Create()) ?? []];
}

/// <summary>A <see cref="Variable"/> as it travels to a worker, and enters a trial's key.</summary>
internal sealed record StatedVariable(string Name)
{
    public double From { get; init; }
    public double To { get; init; }
    public double? Step { get; init; }
    public bool Log { get; init; }
    public double[]? Values { get; init; }
    public string[]? Words { get; init; }

    /// <exception cref="SetupException">Its members contradict each other.</exception>
    public Variable Create() =>
        Words is not null ? Variable.OneOf(Name, Words)
        : Values is not null ? Variable.OneOf(Name, Values)
        : Variable.Range(Name, From, To, Step, Log);
}
