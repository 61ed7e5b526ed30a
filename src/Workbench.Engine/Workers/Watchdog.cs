using Workbench.Engine.Programs;
using Workbench.Engine.Trials;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Workers;

/// <summary>
/// Keeps the timeout inside a worker, where it can tell a trial from its set-up, and can save how far the trial came.
/// </summary>
internal sealed class Watchdog(TrialExecutor executor, TimeSpan limit)
{
    // A trial that makes the runtime compile also makes it load types and libraries, and no clock tells how long.
    private static readonly TimeSpan LoadingAllowance = TimeSpan.FromSeconds(1);

    private readonly TimeSpan slice = TimeSpan.FromTicks(
        Math.Clamp(limit.Ticks / 10, TimeSpan.TicksPerMillisecond, AwakeTime.Slice.Ticks)
    );

    /// <summary>Returns once a trial has passed the limit. It counts as <see cref="AwakeTime"/> does.</summary>
    public StartedTrial AwaitOverrun()
    {
        var spent = TimeSpan.Zero;
        while (true)
        {
            var trial = executor.Running;
            Thread.Sleep(slice);
            spent = trial is not null && trial == executor.Running ? spent + slice : TimeSpan.Zero;
            if (trial is not null && spent > limit + WarmUpOf(trial))
                return trial;
        }
    }

    /// <summary>Stops the count of evaluations, and gives the trial's result.</summary>
    public TrialResult End(StartedTrial trial)
    {
        trial.Referee?.Stop(StopReason.Returned);

        // The trial's own thread may be half way through noting a new best point.
        Thread.Sleep(AwakeTime.Slice);
        return trial.WithProgress(TrialResult.TimedOut(limit));
    }

    private static TimeSpan WarmUpOf(StartedTrial trial) =>
        trial.Compiling > TimeSpan.Zero ? trial.Compiling + LoadingAllowance : TimeSpan.Zero;
}
