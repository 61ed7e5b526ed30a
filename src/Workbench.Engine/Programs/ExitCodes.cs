using Workbench.Core.Systems;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Programs;

/// <summary>What the exit code of a worker or of a user's program says about a trial's failure.</summary>
internal static class ExitCodes
{
    private const int SigKill = 9,
        SigTerm = 15;

    public static FailureCause CauseOf(int exitCode) =>
        ThisSystem.Processes.SignalOf(exitCode) switch
        {
            SigKill => FailureCause.Killed,
            SigTerm => FailureCause.Terminated,
            _ => FailureCause.Other,
        };

    /// <summary>Windows gives a crash as a large negative code, which says nothing to a user.</summary>
    public static string Describe(int exitCode) =>
        exitCode < 0 && ThisSystem.Processes.DeathOf(exitCode) is { } death
            ? $"died of {death}"
            : FormattableString.Invariant($"ended with exit code {exitCode}");
}
