using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Text;

namespace Workbench.Reporting.Prose;

/// <summary>Budgets as sentences name them.</summary>
internal static class BudgetText
{
    /// <summary>Such as "10,000·D" or "5,000 and 50,000"; null if unknown.</summary>
    public static string? Of(ExperimentAnalysis analysis)
    {
        if (analysis.Problems.Count == 0 || analysis.Problems.Any(problem => problem.Record.Budget is null))
            return null;
        var steps = analysis
            .Problems.GroupBy(problem => problem.Step)
            .OrderBy(own => own.Average(problem => problem.Record.Budget));
        var texts = steps.Select(own =>
            own.Key?.Title ?? Of([.. own.Select(problem => (problem, problem.Record.Budget!.Value))])
        );
        return List(texts.Distinct(), 12);
    }

    /// <summary>Such as "10,000", "10,000·D" or "5,000 to 8,000".</summary>
    public static string Of(IReadOnlyList<(ProblemAnalysis Problem, long Budget)> budgets)
    {
        var each = budgets[0].Budget / budgets[0].Problem.Record.Dimension;
        var isProportional = budgets.All(own => own.Budget == each * own.Problem.Record.Dimension);
        return isProportional && budgets.DistinctBy(own => own.Budget).Count() > 1
            ? new Quantity(each, TimesDimension: true).Title
            : Range(budgets.Select(own => own.Budget));
    }
}
