using Workbench.Core.Records;

namespace Workbench.Store;

/// <summary>A cause of failure as the store spells it.</summary>
internal static class TrialCauseText
{
    private static readonly (TrialCause Cause, string Text)[] Spellings =
    [
        (TrialCause.NotRun, "not-run"),
        (TrialCause.OutsideBox, "outside-box"),
        (TrialCause.Terminated, "terminated"),
        (TrialCause.OutOfMemory, "out-of-memory"),
        (TrialCause.Overlap, "overlap"),
    ];

    public static string? ToText(this TrialCause cause) =>
        cause == TrialCause.None ? null : Array.Find(Spellings, spelling => spelling.Cause == cause).Text;

    public static TrialCause Parse(string text) => Array.Find(Spellings, spelling => spelling.Text == text).Cause;
}
