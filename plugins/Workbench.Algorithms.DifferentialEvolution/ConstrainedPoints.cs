namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>A population, with each member's own constraint values.</summary>
internal sealed class ConstrainedPoints(Search search, int size)
{
    private readonly int count = search.Inequalities + search.Equalities;
    private readonly Population constraints = new(size, Math.Max(1, search.Inequalities + search.Equalities));

    public Population Points { get; } = search.NewPopulation(size);

    /// <summary>Each g(x) of member i, and then each h(x).</summary>
    public Span<double> ConstraintsOf(int i) => constraints[i].Span[..count];

    public void Evaluate()
    {
        for (var i = 0; i < Points.Count; i++)
            Points.Fitness[i] = search.EvaluateWithConstraints(Points[i], ConstraintsOf(i));
    }

    /// <summary>Member i becomes that of the others.</summary>
    public void Take(int i, ConstrainedPoints others)
    {
        Points.Set(i, others.Points[i], others.Points.Fitness[i]);
        constraints[i].CopyFrom(others.constraints[i]);
    }

    /// <summary>Sorts the members, and drops all but the best.</summary>
    public void KeepBest(int kept)
    {
        Points.Fitness.CopyTo(constraints.Fitness);
        Points.KeepBest(kept);
        constraints.KeepBest(kept);
    }
}
