using Workbench.Core.Suites;

namespace Workbench.Core.Records;

internal static class CompetitionProblems
{
    /// <summary>The number of a problem that was run or imported; null if it is not one of the competition's.</summary>
    public static int? FunctionOf(this Competition rules, ProblemRecord problem) =>
        rules.FunctionOf(problem.Id == AlgorithmRecord.ImportedId ? problem.Objective : problem.Id);
}
