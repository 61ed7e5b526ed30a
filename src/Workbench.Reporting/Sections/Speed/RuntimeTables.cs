using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Speed;

/// <summary>Tables of how fast targets are reached in a scope that has problems with targets.</summary>
internal static class RuntimeTables
{
    public static Table Areas(ReportContext report, ScopeTraces traces)
    {
        var profiles = traces.Profiles.ToDictionary(profile => profile.Algorithm);
        var best = traces.Profiles.Max(profile => profile.Area);
        return Table.Of(
            traces.Algorithms.OrderByDescending(label => profiles[label].Area),
            report.Styles.SwatchColumn,
            report.Styles.ShortNameColumn,
            ("Area under the ECDF", label => new Cell(NumberText.Fixed(profiles[label].Area, 3))
            {
                Bold = best > 0 && profiles[label].Area == best,
            }),
            traces.Profiles[0].AreaInterval is null
                ? null
                : ("95% interval", label =>
                    $"{NumberText.Fixed(profiles[label].AreaInterval!.Value.Low, 3)} to "
                    + $"{NumberText.Fixed(profiles[label].AreaInterval!.Value.High, 3)}"
                ),
            ("Targets reached", label => NumberText.Percent(profiles[label].Reached)),
            ("Success rate", label => NumberText.Percent(profiles[label].SuccessRate))
        ) with
        {
            Name = $"ecdf-area-{traces.Scope.Slug}",
            Caption =
                $"Speed in {traces.Scope.Title}. "
                + "The area under the ECDF, over the logarithm of the evaluations up to each problem’s budget, "
                + "is 1 for reaching every target at once; "
                + $"its interval comes from resampling the "
                + $"problems. The success rate is the share of runs that reach an error of 10⁻⁸.",
            TextSize = traces.Algorithms.Count > 20 ? 7.75 : 8.5,
        };
    }

    public static Table Expected(ReportContext report, ScopeTraces traces, IReadOnlyList<string> labels) =>
        new(
            [Column.Words("Problem"), "Target", .. labels.Select(label => new Column(report.Styles.NameOf(label)))],
            [.. traces.TargetProblems.SelectMany(problem => Rows(traces, problem, labels))]
        )
        {
            Name = $"expected-runtime-{traces.Scope.Slug}",
            Caption =
                $"Expected running time in {traces.Scope.Title}: "
                + $"the evaluations that it takes to reach a target if unsuccessful "
                + "runs are restarted, with the share of runs that succeed. "
                + "The targets are the smallest powers of ten, down to 10⁻⁸, "
                + "that half of all runs reached and that any run reached. Lower is better; the best is bold.",
        };

    private static IEnumerable<Cell[]> Rows(ScopeTraces traces, ProblemAnalysis problem, IReadOnlyList<string> labels)
    {
        var all = traces.Algorithms.ToDictionary(label => label, label => traces.Find(problem, label)!.Runtimes!);
        int Hardest(int successes) =>
            Enumerable
                .Range(0, 11)
                .Select(decade => 5 * decade)
                .LastOrDefault(target => all.Values.Sum(runtimes => runtimes.Successes[target]) >= successes);
        foreach (
            var (i, target) in new[] { Hardest((all.Values.Sum(runtimes => runtimes.Runs) + 1) / 2), Hardest(1) }
                .Distinct()
                .Index()
        )
        {
            var best = all.Values.Min(runtimes => runtimes.Expected[target]);
            yield return
            [
                i == 0 ? SuiteTables.ProblemCell(problem) : "",
                NumberText.PowerOfTen(2 - target / 5),
                .. labels.Select(label => CellOf(all[label], target, best)),
            ];
        }
    }

    private static Cell CellOf(Runtimes runtimes, int target, double best)
    {
        var expected = runtimes.Expected[target];
        var share = (double)runtimes.Successes[target] / runtimes.Runs;
        var count = expected < 1e6 ? NumberText.Evaluations(expected) : NumberText.Significant(expected);
        return share == 0 ? count : new Cell($"{count} ({NumberText.Percent(share)})") { Bold = expected == best };
    }
}
