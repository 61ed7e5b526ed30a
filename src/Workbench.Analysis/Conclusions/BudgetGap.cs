using Workbench.Analysis.Scores;

namespace Workbench.Analysis.Conclusions;

/// <summary>An algorithm that left runs unsolved, and a rival that ran over 5% longer.</summary>
internal sealed record BudgetGap(ProblemAnalysis Problem, Sample Shorter, Sample Longer)
{
    public double Ratio => (double)Longer.Longest / Shorter.Longest;

    /// <summary>The widest on each problem that has one. At equal time, the evaluations are meant to differ.</summary>
    public static List<BudgetGap> In(IEnumerable<ProblemAnalysis> problems) =>
        [
            .. from problem in problems
            where problem.Record.Stop?.Seconds is null
            let shorter = problem
                .Samples.Where(sample => sample is { LeavesUnsolved: true, Longest: > 0 })
                .MinBy(sample => sample.Longest)
            let longer = problem.Samples.MaxBy(sample => sample.Longest)
            where Lies(shorter, longer)
            select new BudgetGap(problem, shorter, longer),
        ];

    /// <summary>Whether there is such a gap between the two.</summary>
    public static bool Lies(Sample? shorter, Sample? longer) =>
        shorter is { LeavesUnsolved: true, Longest: > 0 } && longer?.Longest > 1.05 * shorter.Longest;
}
