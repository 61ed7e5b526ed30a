namespace Workbench.Sdk.Hosting;

/// <summary>
/// Watches a trial without changing any of its numbers. Evaluated points are as the objective saw them, and members lie
/// in the <see cref="Problem.SearchBox"/>. Both are valid only during the call.
/// </summary>
internal interface ITrialObserver
{
    /// <summary>
    /// The value is in the user's own sign, and may be NaN. <paramref name="isBest"/> says that it is the best so far.
    /// </summary>
    void Evaluated(ReadOnlySpan<double> x, double value, double violation, bool isBest);

    /// <summary>
    /// The population after this many generations: 0 for the first one. Fitnesses are as the algorithm sees them.
    /// </summary>
    void PopulationAfter(long generations, long evaluations, Population population);
}
