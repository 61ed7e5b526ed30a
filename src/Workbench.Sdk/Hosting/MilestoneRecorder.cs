namespace Workbench.Sdk.Hosting;

/// <summary>The best point of a trial after so many evaluations: its value, in the user's own sign.</summary>
internal sealed record BestSoFar(long Evaluations, double Value, double[] Constraints);

/// <summary>
/// Notes the best point at a few counts of evaluations. Unlike a trace, it notes infeasible ones too.
/// </summary>
internal sealed class MilestoneRecorder(long[] milestones)
{
    private readonly List<BestSoFar> passed = [];
    private BestSoFar? best;
    private int next;

    public void Improved(long evaluations, double value, ReadOnlySpan<double> constraints)
    {
        PassThoseBefore(evaluations);
        if (next < milestones.Length)
            best = new BestSoFar(evaluations, value, constraints.ToArray());
    }

    /// <summary>Those before the end of the trial. For the others, its result stands.</summary>
    public IReadOnlyList<BestSoFar> Finish(long evaluations)
    {
        PassThoseBefore(evaluations);
        return passed;
    }

    private void PassThoseBefore(long evaluations)
    {
        for (; next < milestones.Length && milestones[next] < evaluations; next++)
        {
            if (best is not null)
                passed.Add(best with { Evaluations = milestones[next] });
        }
    }
}
