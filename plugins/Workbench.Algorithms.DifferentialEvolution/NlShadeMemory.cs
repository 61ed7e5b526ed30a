namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>The memories M_F and M_CR of the NL-SHADE family, and the parameters that a generation draws.</summary>
internal sealed class NlShadeMemory(int slots, double firstF, double firstCr, int capacity)
{
    private readonly SuccessMemory centresF = new(slots, firstF);
    private readonly SuccessMemory centresCr = new(slots, firstCr);
    private readonly double[] f = new double[capacity];
    private readonly double[] cr = new double[capacity];

    // The rates are ranked as if they were fitnesses, which is faster than a general sort.
    private readonly Population drawnCr = new(capacity, 1);

    /// <summary>Each member's F.</summary>
    public Span<double> F => f.AsSpan(0, drawnCr.Count);

    /// <summary>Each member's CR, in rising order: the better a member, the less its trial changes it.</summary>
    public ReadOnlySpan<double> Cr => cr.AsSpan(0, drawnCr.Count);

    /// <summary>The slot of M_F that the last member picked.</summary>
    public double LastCentreF { get; private set; }

    /// <summary>The last member's F, before it was cut off at 1.</summary>
    public double LastUncappedF { get; private set; }

    /// <summary>The values that the next <see cref="Write"/> replaces.</summary>
    public (double F, double Cr) Oldest => (centresF.Oldest, centresCr.Oldest);

    public void Draw(int size, RandomSource random)
    {
        drawnCr.Resize(size);
        var rates = drawnCr.Fitness;
        for (var i = 0; i < size; i++)
        {
            var slot = random.Index(slots);
            LastCentreF = centresF[slot];
            do LastUncappedF = random.Cauchy(LastCentreF, 0.1);
            while (LastUncappedF <= 0);
            f[i] = Math.Min(LastUncappedF, 1);
            rates[i] = new Fitness(random.DrawCr(centresCr[slot]));
        }

        var order = drawnCr.Ranking();
        for (var t = 0; t < size; t++)
            cr[t] = rates[order[t]].Value;
    }

    public void Write(double meanF, double meanCr)
    {
        centresF.Write(meanF);
        centresCr.Write(meanCr);
    }

    /// <summary>After a generation without a success. The write position stays.</summary>
    public void ResetOldest()
    {
        centresF.ResetOldest(0.5);
        centresCr.ResetOldest(0.5);
    }
}
