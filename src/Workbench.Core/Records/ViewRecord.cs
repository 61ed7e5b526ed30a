namespace Workbench.Core.Records;

/// <summary>
/// What a report must say if it shows only a choice among stored results. Each is null if it does not apply.
/// </summary>
/// <param name="Share">Such as "3 of the 9 algorithms".</param>
/// <param name="LeftOut">The names of the rest.</param>
/// <param name="CutAt">Where the runs are cut, such as "5,000 evaluations".</param>
internal sealed record ViewRecord(string? Share, string? LeftOut, string? CutAt);
