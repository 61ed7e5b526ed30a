namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>An improvement as a share of what it improves. Adding a constant to f changes it.</summary>
internal static class RelativeGain
{
    /// <summary>Of a trial that is at least as good as its parent.</summary>
    public static double Of(Fitness parent, Fitness trial)
    {
        var scale = parent.Violation == trial.Violation ? Math.Abs(parent.Value) : parent.Violation;

        // To improve on an infinite value is to gain all of it.
        var improvement = trial.ImprovementOn(parent);
        return double.IsInfinity(scale) ? Math.Min(improvement, 1) : improvement / (scale == 0 ? 1 : scale);
    }
}
