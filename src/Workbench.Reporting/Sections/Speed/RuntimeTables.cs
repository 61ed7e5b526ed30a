using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Speed;

/// <summary>Tables of how fast the algorithms are on each problem of a scope.</summary>
internal static class RuntimeTables
{
    private const int MostColumns = 9;

    // With fewer, an expected running time is little more than an order of magnitude.
    private const int FewestSuccesses = 5;

    /// <summary>Null unless several problems have a speed-up.</summary>
    public static Table? Speedups(ReportContext report, Scope scope)
    {
        if (report.ConclusionOf(scope.Leading) is not { } conclusion)
            return null;
        var rivals = report.Room.KeepsWhole ? conclusion.Rivals : [.. conclusion.Rivals.Take(MostColumns)];
        var problems = conclusion
            .Ranking.Problems.Intersect(
                rivals.SelectMany(rival => report.Analysis.SpeedupOver(rival, conclusion)?.Problems ?? [])
            )
            .ToList();
        if (problems.Count < 2)
            return null;

        var subject = report.Styles.InText(conclusion.Subject);
        var omission = rivals.Count < conclusion.Rivals.Count ? $" These are its best {rivals.Count} rivals." : "";
        return Table.Of(problems, [(Column.Words("Problem"), report.ProblemCell), .. rivals.Select(ColumnOf)]) with
        {
            Name = $"speedups-{scope.Slug}",
            Caption = $"The speed-up of {subject} {report.Where(scope)}, problem by problem.",
            Notes =
                "It is how many times its evaluations a rival needs to do as well. "
                + $"Above 1, {subject} is the faster.{omission}",
            TextSize = 7,
        };

        (Column, Func<ProblemAnalysis, Cell>)? ColumnOf(string rival) =>
            (new Column(report.Names[rival], Align.Centre), problem =>
                CellOf(report.Analysis.Speedups.On(problem, conclusion.Subject, rival))
            );

        static Cell CellOf(double? speedup) =>
            speedup is { } factor
                ? Cells.Of(SpeedupText.Factor(factor), factor, "0.00") with
                {
                    Fill = (factor > 1 ? Theme.Good : Theme.Bad).Tint(0.45 * Math.Min(1, Math.Abs(Math.Log10(factor)))),
                }
                : NumberText.None;
    }

    public static IEnumerable<Table> Expected(ReportContext report, ScopeTraces traces)
    {
        var problems = traces.TargetProblems.Where(problem => traces.ReachesTargets([problem])).ToList();
        var omission =
            problems.Count < traces.TargetProblems.Count ? " Problems on which no run reaches 10² are left out." : "";
        foreach (var labels in report.Room.Series(traces.Algorithms, MostColumns))
        {
            Column[] columns =
            [
                Column.Words("Problem"),
                "Target",
                .. labels.Select(label => new Column(report.Names[label]) { Parts = ["evaluations", "successes"] }),
            ];
            yield return new Table(columns, [.. problems.SelectMany(problem => Rows(report, traces, problem, labels))])
            {
                Name = $"expected-runtime-{traces.Scope.Slug}",
                TextSize = labels.Length > 6 ? 6.5 : 7,
                RowHeads = 2,
                Caption = $"Expected running time {report.Where(traces.Scope)}.",
                Notes =
                    "It is the evaluations that it takes to reach a "
                    + "target if unsuccessful runs are restarted, with the share of runs that succeed. The targets "
                    + "are the smallest powers of ten, down to 10⁻⁸, that half of all runs reached and that any run "
                    + $"reached. Lower is better; the best is bold if it rests on {FewestSuccesses} successes or "
                    + $"more.{omission}",
            };
        }
    }

    /// <summary>With no more digits than its successes can bear: "12.3k", "~80k" or "∞".</summary>
    public static Cell Expected(Runtimes runtimes, int target) =>
        Cells.Of(ExpectedText(runtimes, target), runtimes.Expected[target], "#,##0");

    private static string ExpectedText(Runtimes runtimes, int target) =>
        runtimes.Successes[target] switch
        {
            0 => "∞",
            < FewestSuccesses => "~" + Scale.Abbreviated(Rounding.ToDigits(runtimes.Expected[target], 1)),
            _ => Scale.Abbreviated(Rounding.ToDigits(runtimes.Expected[target], 3)),
        };

    private static IEnumerable<Cell[]> Rows(
        ReportContext report,
        ScopeTraces traces,
        ProblemAnalysis problem,
        IReadOnlyList<string> labels
    )
    {
        var all = traces.Algorithms.ToDictionary(label => label, label => traces.Find(problem, label)!.Runtimes!);
        int[] targets = [Hardest((all.Values.Sum(runtimes => runtimes.Runs) + 1) / 2), Hardest(1)];
        foreach (var (i, target) in targets.Distinct().Index())
        {
            var best = all.Values.Min(runtimes => runtimes.Expected[target]);
            yield return
            [
                i == 0 ? report.ProblemCell(problem) : "",
                Cells.Of(NumberText.PowerOfTen(2 - target / 5), Checkpoints.Targets[target], "0E+00"),
                .. labels.Select(label => CellOf(all[label], target, best)),
            ];
        }

        int Hardest(int successes) =>
            Enumerable
                .Range(0, 11)
                .Select(decade => 5 * decade)
                .LastOrDefault(target => all.Values.Sum(runtimes => runtimes.Successes[target]) >= successes);
    }

    private static Cell CellOf(Runtimes runtimes, int target, double best)
    {
        var successes = runtimes.Successes[target];
        var share = successes == 0 ? null : Cells.Percent((double)successes / runtimes.Runs);
        return Cells.WithBrackets(Expected(runtimes, target), share) with
        {
            Bold = successes >= FewestSuccesses && runtimes.Expected[target] == best,
        };
    }
}
