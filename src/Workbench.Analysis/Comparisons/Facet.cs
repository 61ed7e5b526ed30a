using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

internal enum FacetKind
{
    Budget,
    Suite,
    Dimension,
}

/// <summary>A way to divide an experiment's problems into parts that each get a verdict.</summary>
/// <param name="Kind">What tells the parts apart.</param>
/// <param name="Parts">At least two, each with its name: "5,000", "CEC 2017" or "10-D".</param>
internal sealed record Facet(FacetKind Kind, IReadOnlyList<(string Name, Scope Scope)> Parts)
{
    /// <summary>Those that divide these problems.</summary>
    public static IEnumerable<Facet> Of(
        IReadOnlyList<ProblemAnalysis> problems,
        Func<IEnumerable<ProblemAnalysis>, Scope> scopeOf
    )
    {
        var budgets = problems
            .Where(problem => problem.Step is not null)
            .GroupBy(problem => problem.Step!.Value.Title)
            .ToList();
        if (budgets.Count > 1)
            yield return Made(FacetKind.Budget, budgets.OrderBy(own => own.Average(problem => problem.Record.Budget)));

        // One function of each kind is a mixed bag, and not several suites.
        var suites = problems.GroupBy(problem => ProblemFunctions.SuiteOf(problem.Record)).ToList();
        if (suites.Count(own => own.DistinctBy(problem => problem.Function).Count() > 1) > 1)
            yield return Made(FacetKind.Suite, suites);

        if (
            problems
                .GroupBy(problem => problem.Objective)
                .Any(own => own.DistinctBy(at => at.Record.Dimension).Count() > 1)
        )
            yield return Made(
                FacetKind.Dimension,
                problems.OrderBy(at => at.Record.Dimension).GroupBy(at => $"{at.Record.Dimension}-D")
            );

        Facet Made(FacetKind kind, IEnumerable<IGrouping<string, ProblemAnalysis>> groups) =>
            new(kind, [.. groups.Select(own => (own.Key, scopeOf(own)))]);
    }
}
