namespace Workbench.Algorithms.Tests;

/// <summary>A finished trial, with every point that it evaluated and every population that it showed.</summary>
internal sealed class Watched : ITrialObserver
{
    public List<double[]> Points { get; } = [];
    public List<double> Values { get; } = [];
    public List<double> Violations { get; } = [];

    /// <summary>Entry g is the population after g generations.</summary>
    public List<(int Evaluations, double[][] Points, double[] Values)> Populations { get; } = [];

    /// <summary>Of the members of each of those, as the algorithm saw them.</summary>
    public List<Fitness[]> Fitnesses { get; } = [];
    public TrialOutcome Outcome { get; private set; }

    public static Watched Run(IAlgorithm algorithm, Objective objective, long budget, ulong seed = 1) =>
        Run(algorithm, objective, new TrialSettings(seed, budget));

    public static Watched Generations(
        IAlgorithm algorithm,
        Objective objective,
        int generations,
        double[][] start = null,
        Draws draws = null
    ) =>
        Run(
            algorithm,
            objective,
            new TrialSettings(1, long.MaxValue) { StopGenerations = generations, Start = start },
            draws
        );

    public static Watched Run(IAlgorithm algorithm, Objective objective, TrialSettings settings, Draws draws = null)
    {
        Assert.Empty(algorithm.Validate(objective.Bounds.Dimension));
        var watched = new Watched();
        var trial = new Trial(new Problem(objective), settings, watched);
        draws?.Feed(trial.Random);
        watched.Outcome = trial.Run(algorithm);
        return watched;
    }

    public double[] Series(string name) => [.. Outcome.Series[name].Select(sample => sample.Value)];

    /// <summary>The points that were evaluated in generation g, from 1.</summary>
    public double[][] Trials(int g) => [.. Points[Populations[g - 1].Evaluations..Populations[g].Evaluations]];

    void ITrialObserver.Evaluated(ReadOnlySpan<double> x, double value, double violation, bool isBest)
    {
        Points.Add(x.ToArray());
        Values.Add(value);
        Violations.Add(violation);
    }

    void ITrialObserver.PopulationAfter(long generations, long evaluations, Population population)
    {
        Fitnesses.Add(population.Fitness.ToArray());
        Populations.Add(((int)evaluations, population.Rows(), [.. Fitnesses[^1].Select(fitness => fitness.Value)]));
    }
}
