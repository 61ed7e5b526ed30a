namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>NL-SHADE-RSP's P_A, which follows the relative gains of trials with and without the archive.</summary>
internal sealed class ArchiveOdds
{
    private int uses;
    private double gainWith;
    private double gainWithout;

    public double Chance { get; private set; } = 0.5;

    /// <summary>Counts a trial that replaces its parent.</summary>
    public void Count(bool usedArchive, Fitness parent, Fitness trial)
    {
        var gain = RelativeGain.Of(parent, trial);
        if (usedArchive)
        {
            uses++;
            gainWith += gain;
        }
        else
        {
            gainWithout += gain;
        }
    }

    /// <summary>Ends a generation of this many trials. As in the authors' code, failures count as "without".</summary>
    public void Learn(int size)
    {
        var meanWith = gainWith / Math.Max(1, uses);
        var meanWithout = gainWithout / Math.Max(1, size - uses);
        var share = meanWith / (meanWith + meanWithout);
        Chance = share > 0 ? Math.Clamp(share, 0.1, 0.9) : 0.5;
        uses = 0;
        gainWith = 0;
        gainWithout = 0;
    }
}
