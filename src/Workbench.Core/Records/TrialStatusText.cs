namespace Workbench.Core.Records;

/// <summary>A status as the store and trials.csv spell it.</summary>
internal static class TrialStatusText
{
    /// <summary>What the tables say of a trial that was given up. The store has that as a cause.</summary>
    public const string NotRun = "not-run";

    public static string InTables(TrialRecord trial) =>
        trial.Cause == TrialCause.NotRun ? NotRun : trial.Status.ToText();

    public static string ToText(this TrialStatus status) =>
        status switch
        {
            TrialStatus.Ok => "ok",
            TrialStatus.Timeout => "timeout",
            _ => "failed",
        };

    public static TrialStatus? Parse(string text) =>
        text switch
        {
            "ok" => TrialStatus.Ok,
            "timeout" => TrialStatus.Timeout,
            "failed" or NotRun => TrialStatus.Failed,
            _ => null,
        };
}
