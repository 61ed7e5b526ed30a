namespace Workbench.Sdk.Hosting;

/// <summary>The count of evaluations at which a trial ends, by whichever rule comes first.</summary>
internal sealed class EvaluationLimit(TrialRules rules)
{
    /// <summary>Twice the largest population. A longer generation is taken for one that will never end.</summary>
    public const long LongestGeneration = 2_000_000;

    private long generationEnd = rules.HasOnlyGenerations ? LongestGeneration : long.MaxValue;
    private long stagnationEnd = rules.StopStagnation ?? long.MaxValue;
    private volatile bool isOutOfTime;

    public long Count => isOutOfTime ? 0 : Math.Min(rules.Budget, Math.Min(generationEnd, stagnationEnd));

    public void BeginGeneration(long evaluations) =>
        generationEnd = rules.HasOnlyGenerations ? evaluations + LongestGeneration : long.MaxValue;

    public void NoteGain(long evaluations) => stagnationEnd = evaluations + rules.StopStagnation ?? long.MaxValue;

    public void RunOutOfTime() => isOutOfTime = true;

    /// <summary>Null for a generation that would never end.</summary>
    public StopReason? ReasonAt(long evaluations) =>
        evaluations >= rules.Budget ? StopReason.Budget
        : evaluations >= stagnationEnd ? StopReason.Stagnation
        : isOutOfTime ? StopReason.Seconds
        : null;
}
