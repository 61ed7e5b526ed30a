namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// The population and the archive of the NL-SHADE family. The members are sorted whenever a generation begins, so an
/// index is a rank.
/// </summary>
internal sealed class NlShadePopulation
{
    private readonly int firstSize;
    private readonly int lastSize;
    private readonly double archiveRate;
    private readonly RankWheel ranks;

    public NlShadePopulation(Population members, int lastSize, double archiveRate)
    {
        Members = members;
        firstSize = members.Count;
        this.lastSize = lastSize;
        this.archiveRate = archiveRate;
        ranks = new RankWheel(firstSize);
        Archive = new Population(ArchiveCapacity, members.Dimension);
        Archive.Resize(0);
        Shrink(progress: 0);
    }

    public Population Members { get; }

    /// <summary>Replaced parents, with their fitness.</summary>
    public Population Archive { get; }

    public int ArchiveCapacity => archiveRate > 0 ? Math.Max(4, (int)(archiveRate * Members.Count)) : 0;

    /// <summary>current-to-pbest/1, whose last donor comes from the archive, or from the members by rank.</summary>
    /// <returns>Whether it came from the archive.</returns>
    public bool Mutate(Point mutant, int i, double f, int elite, double archiveChance, RandomSource random)
    {
        var x = Members;
        var pbest = random.IndexExcept(elite, i);
        var r1 = random.IndexExcept(x.Count, pbest);
        var usesArchive = Archive.Count > 0 && random.Chance(archiveChance);
        var donor = usesArchive ? Archive[random.Index(Archive.Count)] : x[ranks.SpinExcept(i, pbest, r1, random)];
        Mutation.Differential(mutant, x[i], f, x[pbest], x[i], f, x[r1], donor);
        return usesArchive;
    }

    /// <summary>Sorts the members, drops the worst, and cuts the archive at its end.</summary>
    public void Shrink(double progress)
    {
        Members.KeepBest(PopulationSchedule.NonLinear(firstSize, lastSize, progress));
        Archive.Resize(Math.Min(Archive.Count, ArchiveCapacity));
        ranks.SetExponential(Members.Count, pressure: 1);
    }

    /// <summary>Keeps the fitnesses and the order true under <c>constraints: epsilon</c>.</summary>
    public void Reassess(Search search)
    {
        if (!search.HasReassessed)
            return;
        Members.Sort();
        for (var k = 0; k < Archive.Count; k++)
            Archive.Fitness[k] = search.Reassess(Archive[k], Archive.Fitness[k]);
    }
}
