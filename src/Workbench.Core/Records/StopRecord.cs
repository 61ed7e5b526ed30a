namespace Workbench.Core.Records;

/// <summary>The rules that ended runs on a problem, beside its budget and an error.</summary>
/// <param name="Value">Runs that reached it are level.</param>
/// <param name="Stagnation">Evaluations without a new best point.</param>
/// <param name="Seconds">By the clock, so that the runs do not repeat.</param>
internal sealed record StopRecord(double? Value, long? Stagnation, double? Seconds);
