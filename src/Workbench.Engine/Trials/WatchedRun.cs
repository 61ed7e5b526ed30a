using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Trials;

internal static class WatchedRun
{
    /// <summary>
    /// Replays a trial before an observer, and turns whatever goes wrong in it into a failed result, as a worker would.
    /// </summary>
    public static TrialResult TryRun(this TrialExecutor executor, PlannedTrial trial, ITrialObserver observer)
    {
        try
        {
            return TrialResult.Of(executor.Run(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed, observer));
        }
        catch (Exception e) when (e is not StalePlanException)
        {
            return TrialResult.Failed(e);
        }
    }
}
