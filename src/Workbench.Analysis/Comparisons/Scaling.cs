using Workbench.Analysis.Scores;

namespace Workbench.Analysis.Comparisons;

/// <summary>
/// The same algorithms ranked on the same objectives in each dimension, so that only the dimension differs. Of several
/// budgets, it takes the largest.
/// </summary>
/// <param name="Objectives">
/// For each objective that was run in several dimensions, its problems by rising dimension.
/// </param>
/// <param name="Rankings">
/// By rising dimension; none if no objective was run by the same algorithms in all those dimensions.
/// </param>
internal sealed record Scaling(
    IReadOnlyList<ProblemAnalysis[]> Objectives,
    IReadOnlyList<(int Dimension, Ranking Ranking)> Rankings
)
{
    public static Scaling Of(ExperimentAnalysis analysis)
    {
        var largest = analysis.Budgets.LastOrDefault() ?? analysis.Overall;
        var objectives = largest
            .Problems.GroupBy(problem => problem.Objective)
            .Select(group => group.OrderBy(problem => problem.Record.Dimension).ToArray())
            .Where(problems => problems.Length > 1)
            .ToList();
        var dimensions = objectives.SelectMany(problems => problems).Select(analysis.DimensionOf).Distinct().ToList();
        var algorithms = analysis.Algorithms.Where(IsInEveryDimension).ToList();
        var complete = objectives.FindAll(problems => problems.Length == dimensions.Count && problems.All(AllRan));

        List<(int, Ranking)> rankings = [];
        for (var i = 0; i < dimensions.Count && complete.Count > 0 && algorithms.Count > 0; i++)
        {
            var problems = complete.ConvertAll(objective => objective[i]);
            var ranking = Ranking.Of(algorithms, problems, analysis.Experiment.Report.Order)!;
            rankings.Add((problems[0].Record.Dimension, ranking));
        }
        return new Scaling(objectives, rankings);

        bool IsInEveryDimension(string label) => dimensions.TrueForAll(scope => scope.Algorithms.Contains(label));
        bool AllRan(ProblemAnalysis problem) => algorithms.TrueForAll(label => problem.Find(label) is not null);
    }
}
