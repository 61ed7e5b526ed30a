using Workbench.Analysis.Scores;

namespace Workbench.Tuning.Racing;

/// <summary>A setting in the races.</summary>
/// <param name="values">One for each parameter. NaN has no effect, or is a default such as "auto".</param>
/// <param name="iteration">The race that it was drawn for.</param>
/// <param name="models">One for each parameter.</param>
internal sealed class Entrant(double[] values, int iteration, Model[] models)
{
    public double[] Values { get; } = values;
    public int Iteration { get; } = iteration;
    public Model[] Models { get; set; } = models;

    /// <summary>How its runs ended, by the number of the instance.</summary>
    public Dictionary<int, Standing> Results { get; } = [];

    /// <summary>Whether a run of it failed where another setting's did not.</summary>
    public bool IsFaulty { get; set; }
}

/// <summary>A run that the races need. An instance is a problem with a seed; they are numbered from 0.</summary>
internal sealed record WantedRun(Entrant Entrant, int Instance)
{
    public void End(Standing standing) => Entrant.Results[Instance] = standing;
}
