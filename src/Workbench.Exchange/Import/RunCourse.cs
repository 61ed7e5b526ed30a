using Workbench.Core.Records;

namespace Workbench.Exchange.Import;

/// <summary>Makes one run of the rows that follow it as it goes.</summary>
internal static class RunCourse
{
    /// <param name="steps">Each row as if it were a run, in order.</param>
    /// <param name="isTimed">Whether they have their evaluations, which a trace needs.</param>
    public static ImportedRun Of(List<ImportedRun> steps, bool isTimed)
    {
        var last = steps[^1];
        var feasible = steps.FindAll(step =>
            step is { Status: TrialStatus.Ok, Best: not null } && !(step.Violation > 0)
        );
        if (feasible.Count == 0 || last.Status != TrialStatus.Ok)
            return last;

        // Where a table has only errors, they stand in for the values.
        var maximize = last.Problem.Maximize && !feasible.TrueForAll(step => step.Best == step.Error);
        var best = maximize ? feasible.MaxBy(step => step.Best)! : feasible.MinBy(step => step.Best)!;
        var points = feasible.Select(step => new TracePoint(Math.Max(1, step.Evaluations), step.Best!.Value));
        return best with
        {
            Problem = steps[0].Problem,
            Line = steps[0].Line,
            Conditions = last.Conditions,
            Evaluations = last.Evaluations,
            Trace = isTimed ? DataBlocks.Improvements(points, maximize) : [],
        };
    }
}
