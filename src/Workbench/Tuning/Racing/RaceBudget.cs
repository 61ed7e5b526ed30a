namespace Workbench.Tuning.Racing;

/// <summary>The runs and the settings of one race.</summary>
/// <param name="Runs">B_j: what it may spend.</param>
/// <param name="Settings">N_j: how many race, the elites included.</param>
/// <param name="OpensWithNew">Whether a new instance comes before the earlier ones.</param>
internal sealed record RaceSize(int Runs, int Settings, bool OpensWithNew);

/// <summary>How irace shares a budget of runs among its races (López-Ibáñez et al. 2016).</summary>
internal sealed class RaceBudget(int parameters)
{
    /// <summary>The instances that every setting runs on before the first test. It is also irace's μ.</summary>
    public const int FirstTest = 5;

    private const int MostSettings = 1024;

    /// <summary>J: the races that are planned. More follow if runs are left.</summary>
    public int Iterations { get; } = 2 + int.Log2(parameters);

    /// <summary>E: the settings that a race hands on.</summary>
    public int Elites => Iterations;

    public int LeastRuns => (Elites + 1) * Iterations * (Iterations + (Iterations > 5 ? 6 : 5));

    /// <param name="iteration">j, from 1.</param>
    /// <param name="left">The runs that are not yet spent.</param>
    /// <param name="elites">How many there are.</param>
    /// <param name="seen">How many instances have been used.</param>
    /// <returns>Null if the runs do not suffice for another race.</returns>
    public RaceSize? Of(int iteration, int left, int elites, int seen)
    {
        var runs = left / Math.Max(1, Iterations - iteration + 1);
        var each = FirstTest + Math.Min(5, iteration);
        var size = Sized(Math.Max(each, seen + 1), opensWithNew: true);
        if (size.Settings <= Elites)
            size = Sized(Math.Max(each, seen), opensWithNew: false);
        if (size.Settings <= Elites)
            size = Sized(Math.Max(2, seen), opensWithNew: false);

        var toFirstTest = (size.Settings - elites) * FirstTest + (size.OpensWithNew ? elites : 0);
        return size.Settings > Math.Max(Elites, elites) && toFirstTest <= runs ? size : null;

        RaceSize Sized(int instances, bool opensWithNew) =>
            new(runs, (int)Math.Min(MostSettings, (runs + (long)elites * seen) / instances), opensWithNew);
    }
}
