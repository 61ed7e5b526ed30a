using System.Runtime.CompilerServices;

namespace Workbench.Sdk;

/// <summary>Former members of a population, which JADE and its descendants use as donors. It starts empty.</summary>
public sealed class Archive
{
    private readonly Population population;
    private readonly Population entries;
    private readonly Population[] sources;
    private readonly double rate;

    /// <summary>
    /// An archive whose capacity is <paramref name="rate"/> times the size that the population has at any time.
    /// </summary>
    public Archive(Population population, double rate)
    {
        if (!(rate >= 0))
            throw new ArgumentOutOfRangeException(nameof(rate), "an archive's rate must be at least 0");
        this.population = population;
        this.rate = rate;
        entries = new Population(rate > 0 ? checked(Capacity + population.Count) : 0, population.Dimension);
        entries.Resize(0);
        sources = [population, entries];
    }

    /// <summary>The number of entries.</summary>
    public int Count => entries.Count;

    /// <summary>round(rate·N).</summary>
    public int Capacity => (int)(rate * population.Count + 0.5);

    /// <summary>Entry k, counted from 0. Entries are in no particular order.</summary>
    public Point this[int k] => entries[k];

    /// <summary>
    /// JADE's way in: appends a copy, even past the capacity. <see cref="Trim"/> at the end of the generation.
    /// </summary>
    public void Add(Point point)
    {
        if (rate > 0)
            entries.Add(point, Fitness.Worst);
    }

    /// <summary>
    /// L-SHADE's way in: appends a copy, or writes it over a uniformly chosen entry if the archive is full.
    /// </summary>
    public void AddOrOverwrite(Point point, RandomSource random)
    {
        if (Count < Capacity)
            Add(point);
        else if (Count > 0)
            entries[random.Index(Count)].CopyFrom(point);
    }

    /// <summary>Removes uniformly chosen entries until the capacity is met.</summary>
    public void Trim(RandomSource random)
    {
        var capacity = Capacity;
        while (Count > capacity)
        {
            entries[random.Index(Count)].CopyFrom(entries[Count - 1]);
            entries.Resize(Count - 1);
        }
    }

    /// <summary>
    /// A uniform draw from the population and the archive together, but neither member a nor member b.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point DrawDonor(int a, int b, RandomSource random)
    {
        var k = random.IndexExcept(population.Count + Count, a, b);

        // Which it is cannot be predicted, so it is looked up without a branch.
        var source = k < population.Count ? 0 : 1;
        return sources[source].Member(k - source * population.Count);
    }
}
