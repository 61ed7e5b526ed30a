namespace Workbench.Sdk.Hosting;

/// <summary>
/// The ε-constraint method of Takahama and Sakai (2006). An algorithm is told that a point is feasible while its
/// violation is at most ε. As ε falls, it must be told again, so the true violations are kept here by their points.
/// </summary>
/// <param name="end">τ_c: the progress at which ε reaches 0.</param>
internal sealed class EpsilonLevel(double end)
{
    private const double Theta = 0.2;
    private const int Power = 5;

    // A point that is not reassessed for a whole generation has been dropped.
    private Dictionary<double[], double> tolerated = new(new SameCoordinates());
    private Dictionary<double[], double> toleratedBefore = new(new SameCoordinates());
    private double? first;

    public double Level { get; private set; }

    /// <summary>Whether ε is above 0 in this generation, or was in the one before.</summary>
    public bool HasMoved { get; private set; }

    public void BeginGeneration(Population population, double progress)
    {
        first ??= FirstLevel(population);
        var before = Level;
        Level = progress < end ? first.Value * ScalarMath.Pow(1 - progress / end, Power) : 0;
        HasMoved = before > 0 || Level > 0;
        (tolerated, toleratedBefore) = (toleratedBefore, tolerated);
        tolerated.Clear();
        for (var i = 0; HasMoved && i < population.Count; i++)
            population.Fitness[i] = Reassess(population[i], population.Fitness[i]);
    }

    /// <summary>What the algorithm is to see of a true fitness.</summary>
    public Fitness Relax(Point point, Fitness fitness)
    {
        if (fitness.IsFeasible || fitness.Violation > Level)
            return fitness;
        tolerated[point.Span.ToArray()] = fitness.Violation;
        return new Fitness(fitness.Value);
    }

    /// <summary>What it is now to see of a fitness that it was given in this generation or the one before.</summary>
    public Fitness Reassess(Point point, Fitness seen) =>
        Relax(
            point,
            seen.IsFeasible
            && toleratedBefore.GetAlternateLookup<ReadOnlySpan<double>>().TryGetValue(point, out var violation)
                ? new Fitness(seen.Value, violation)
                : seen
        );

    // The violation that a fifth of the first population does not exceed.
    private static double FirstLevel(Population population)
    {
        var rising = population
            .Fitness.ToArray()
            .Select(each => each.Violation)
            .Where(double.IsFinite)
            .Order()
            .ToList();
        var place = Math.Max(1, (int)(Theta * population.Count + 0.5));
        return rising.Take(place).LastOrDefault();
    }
}
