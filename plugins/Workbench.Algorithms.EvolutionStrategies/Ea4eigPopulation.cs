using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// What EA4eig's methods share. The members are sorted whenever a generation begins, so an index is a rank, and each
/// carries CoBiDE's F and CR with it.
/// </summary>
internal sealed class Ea4eigPopulation
{
    private readonly double eigenChance;
    private readonly EigenCrossover eigen;
    private readonly int[] ranks;
    private (double F, double Cr)[] pairs;
    private (double F, double Cr)[] sortedPairs;

    public Ea4eigPopulation(Population members, double eigenChance, RandomSource random)
    {
        Members = members;
        Trials = members.Clone();
        this.eigenChance = eigenChance;
        eigen = new EigenCrossover(members.Dimension, members.Count);
        ranks = [.. Enumerable.Range(0, members.Count)];
        pairs = new (double, double)[members.Count];
        sortedPairs = new (double, double)[members.Count];
        for (var i = 0; i < members.Count; i++)
            RedrawPair(i, random);
        KeepBest(members.Count);
    }

    public Population Members { get; }
    public Population Trials { get; }

    /// <summary>0, 1, 2, …: the members' ranking when a generation begins.</summary>
    public ReadOnlySpan<int> Ranking => ranks.AsSpan(0, Members.Count);

    public (double F, double Cr) Pair(int i) => pairs[i];

    /// <summary>CoBiDE's bimodal laws: F lies round 0.65 or 1, and CR round 0.1 or 0.95.</summary>
    public void RedrawPair(int i, RandomSource random)
    {
        double f;
        do f = random.Cauchy(random.Chance(0.5) ? 0.65 : 1, 0.1);
        while (f < 0);
        var cr = random.Cauchy(random.Chance(0.5) ? 0.1 : 0.95, 0.1);
        pairs[i] = (Math.Min(f, 1), Math.Clamp(cr, 0, 1));
    }

    /// <summary>Whether this generation uses eigen crossover. Its axes are then those of the better half.</summary>
    public bool ChoosesEigen(RandomSource random)
    {
        if (!random.Chance(eigenChance))
            return false;
        eigen.FindAxes(Members, Ranking[..((Members.Count + 1) / 2)]);
        return true;
    }

    /// <summary>Eigen crossover with member i. Every method uses the member's own CR for it.</summary>
    public void CrossAlongAxes(Point mutant, int i, RandomSource random) =>
        eigen.Apply(MaskCrossover.Apply, mutant, Members[i], pairs[i].Cr, random);

    public void KeepBest(int size)
    {
        var ranking = Members.Ranking();
        for (var t = 0; t < ranking.Length; t++)
            sortedPairs[t] = pairs[ranking[t]];
        (pairs, sortedPairs) = (sortedPairs, pairs);
        Members.KeepBest(size);
        Trials.Resize(Members.Count);
    }
}
