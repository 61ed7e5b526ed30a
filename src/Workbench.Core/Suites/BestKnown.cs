using Workbench.Core.Text;

namespace Workbench.Core.Suites;

/// <summary>The value that a suite's organisers give as a problem's best known.</summary>
/// <param name="Value">As they print it.</param>
/// <param name="Standing">How it compares with what the official code allows.</param>
/// <param name="Remark">Why, unless it simply stands.</param>
internal sealed record BestKnown(
    double Value,
    BestKnownStanding Standing = BestKnownStanding.Stands,
    string? Remark = null
)
{
    public string InWords =>
        Numbers.Format(Value)
        + Standing switch
        {
            BestKnownStanding.OutOfReach => $", which cannot be reached: {Remark}",
            BestKnownStanding.Beaten => $", which can be beaten: {Remark}",
            _ => Remark is null ? "" : $"; {Remark}",
        };
}

internal enum BestKnownStanding
{
    Stands,
    OutOfReach,
    Beaten,
}
