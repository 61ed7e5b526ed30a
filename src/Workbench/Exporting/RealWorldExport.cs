using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Protocols;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Exchange.Export;
using static System.FormattableString;

namespace Workbench.Exporting;

/// <summary>
/// Writes the result files of the competition on real-world problems: for each algorithm and problem, a matrix of
/// values and one of mean violations, with a row for each tenth of the budget and a column for each run.
/// </summary>
internal static class RealWorldExport
{
    /// <returns>What the user should know of the files.</returns>
    public static IReadOnlyList<string> Write(ExperimentAnalysis analysis, Competition rules, Drafts drafts)
    {
        var problems = CompetitionAnalysis
            .AtOneBudget(analysis, rules)
            .Where(at => rules.FunctionOf(at.Record) is not null)
            .ToList();
        if (problems.DistinctBy(at => rules.FunctionOf(at.Record)).Count() < problems.Count)
            throw new InputException(
                null,
                null,
                "--format cec: two forms of one problem would share a file; choose one with --objectives"
            );
        var hasGaps = false;
        foreach (var (algorithm, folder) in ExportPlan.WithFolders(analysis.Experiment.Algorithms))
        {
            foreach (var problem in problems.Where(problem => problem.Find(algorithm.Label) is not null))
            {
                var runs = new EntrantRuns(problem[algorithm.Label], problem, analysis.Results, rules);
                var rows = rules.MilestonesIn(runs.Budget).Select(count => runs.PointsAt(count).ToList()).ToList();
                var name = Invariant($"{folder}/{folder}_RC{rules.FunctionOf(problem.Record):00}");
                drafts.Add($"{name}_F.txt", Matrix(rows, point => point.Value));
                drafts.Add($"{name}_CV.txt", Matrix(rows, point => point.MeanViolation));
                hasGaps |= rows.Exists(row => row.Exists(point => point.MeanViolation is null));
            }
        }
        return hasGaps ? ["wrote NaN where a run failed, or its best point at a checkpoint is not on record"] : [];
    }

    private static string Matrix(List<List<ConstrainedPoint>> rows, Func<ConstrainedPoint, double?> figure) =>
        string.Concat(
            rows.Select(row =>
                string.Join(' ', row.Select(point => figure(point) is { } known ? ExportPlan.Text(known) : "NaN"))
                + "\n"
            )
        );
}
