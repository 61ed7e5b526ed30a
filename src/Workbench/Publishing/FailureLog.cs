using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Publishing;

/// <summary>The whole message of each failed trial. It stays in the folder of results, and is in no export.</summary>
internal static class FailureLog
{
    public const string Name = "failures.log";

    /// <returns>Nothing, if no trial failed.</returns>
    public static string TextOf(ResultSet results) =>
        string.Concat(
            from trial in results.Trials
            where trial.Status != TrialStatus.Ok && trial.Cause != TrialCause.NotRun
            select $"{Heading(trial.Slot)}\n    {trial.Message?.ReplaceLineEndings("\n    ")}\n\n"
        );

    private static string Heading(TrialSlot slot) =>
        Invariant($"{slot.Algorithm} on {slot.Objective} ({slot.Dimension}-D, instance {slot.Instance}, ")
        + Invariant($"run {slot.Run}), trial {slot.Code()}:");
}
