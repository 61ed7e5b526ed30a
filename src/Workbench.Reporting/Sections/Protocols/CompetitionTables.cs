using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Protocols;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Sections.Speed;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Protocols;

/// <summary>The tables that a competition asks its entrants for.</summary>
internal sealed class CompetitionTables(ReportContext report, CompetitionAnalysis competition)
{
    // The errors 10, 1, 0.1, 0.01, 1e-3, 1e-5 and 1e-7, among the 51 targets.
    private static readonly int[] BbobTargets = [5, 10, 15, 20, 25, 35, 45];

    private Competition Rules => competition.Rules;

    /// <summary>Null without a score.</summary>
    public Table? Scores()
    {
        if (competition.Scores is not [var total, ..] columns)
            return null;
        var labels = report.Analysis.Algorithms;
        return new Table(
            [Column.Words("Algorithm"), "Place", .. columns.Select(column => new Column(column.Title))],
            [.. competition.ByScore.Select(Row)]
        )
        {
            Name = $"score-{Rules.Name}",
            Caption =
                $"The score of {Rules.Title}, on {Count(competition.Scored.Count, "problem")}; "
                + $"{(Rules.LowerScoreWins ? "lower" : "higher")} is better.",
            Notes = $"{Formula} It is relative to this field, so adding an algorithm can reorder the others.",
        };

        Cell[] Row(int k) =>
            [
                report.Names[labels[k]],
                Cells.Whole(competition.PlaceOf(k)),
                .. columns.Select(column =>
                    Points(column.Values[k]) with
                    {
                        Bold = column == total && competition.PlaceOf(k) == 1,
                    }
                ),
            ];
    }

    /// <summary>One algorithm's tables, as its paper would print them.</summary>
    public IEnumerable<Table> Of(string label)
    {
        var scopes = Rules.Dimensions is null ? [report.Analysis.Overall] : report.Analysis.Dimensions;
        foreach (var scope in scopes)
        {
            var problems = scope
                .Problems.Intersect(CompetitionAnalysis.AtOneBudget(report.Analysis, Rules))
                .Where(at => at.Scoring.UsesErrors || Rules.Table == CompetitionTable.ValuesAndViolations)
                .Where(at => at.Find(label) is not null)
                .ToList();
            if (Rules.Table == CompetitionTable.ExpectedRuntimes)
                problems.RemoveAll(problem => report.Traces.Find(problem, label)?.Runtimes is null);
            if (problems.Count == 0)
                continue;
            if (Rules.Table == CompetitionTable.FeasibilityAndSuccess)
            {
                var constrained = new ConstrainedTables(report, competition, label, problems);
                yield return constrained.Errors(scope);
                yield return constrained.Successes();
            }
            else if (Rules.Table == CompetitionTable.ValuesAndViolations)
                yield return new ValueTable(report, competition, label).Of(problems);
            else if (Rules.Table == CompetitionTable.ExpectedRuntimes)
                yield return ExpectedRuntimes(label, scope, problems);
            else
                yield return FinalErrors(label, scope, problems);
        }
    }

    /// <summary>Null unless the algorithms were timed by the competition's rule.</summary>
    public Table? Complexities()
    {
        if (competition.Entry.Timings is not { } timings || Rules.Timing is not { } rule)
            return null;
        var hasLoop = rule.Rounds > 0;
        var untimed = report.Analysis.Algorithms.Where(label =>
            timings.Dimensions.Any(at => !at.Runs.ContainsKey(label))
        );
        var omission = untimed.Any()
            ? $" Runs of {List(report.Names.Of(untimed))} failed or stopped early, and are left out."
            : "";
        var timed = rule.Function is null ? "the functions" : Count(rule.Runs, "timing");
        var functions = rule.Function is { } function ? Rules.IdOf(function) : "each function";
        var manner = rule.OneAtATime ? "one point at a time" : "in batches";
        var loop = hasLoop ? $"T0 is {Whole(rule.Rounds)} rounds of the organisers’ arithmetic loop. " : "";
        return Table.Of(
            Complexity.Of(timings, report.Analysis.Algorithms),
            (Column.Words("Algorithm"), row => report.Names[row.Algorithm]),
            Rules.Dimensions is null ? null : ("D", row => Cells.Whole(row.Dimension)),
            hasLoop ? ("T0", row => Cells.Significant(row.T0)) : null,
            ("T1", row => Cells.Significant(row.T1)),
            ("T2", row => Cells.Significant(row.T2)),
            (hasLoop ? "(T2 − T1)/T0" : "(T2 − T1)/T1", row => Cells.Significant(row.Ratio))
        ) with
        {
            Name = $"complexity-{Rules.Name}",
            Caption =
                $"Algorithm complexity as {Rules.Title} measures it, in seconds of processor time on "
                + $"{report.Experiment.Protocol?.Platform}.",
            Notes =
                $"{loop}T1 is {Whole(rule.Evaluations)} evaluations of "
                + $"{functions} alone, {manner}, and T2 a whole run with as many. Each is a mean over "
                + $"{timed}, after a warm-up.{omission}",
        };
    }

    private string Formula =>
        Rules.Score switch
        {
            ScoreRule.ErrorsAndRanks => "SE sums the mean errors and SR their ranks, with more weight on higher "
                + "dimensions. Score 1 is 50 times the least SE over an algorithm’s own, and Score 2 the same for SR.",
            ScoreRule.NormalisedErrorsAndRanks => "SNE sums the best errors, each divided by the largest in the field, "
                + "and SR the ranks of the mean errors, with more weight on higher dimensions. Score 1 is 50 times "
                + "the least SNE over an algorithm’s own, and Score 2 the same for SR.",
            ScoreRule.AdjustedValues =>
                "On each problem an infeasible result stands behind the worst feasible one by its mean "
                    + "violation, and the field is then scaled from 0 to 1. Larger problems weigh more. "
                    + "The score is 0.5 times that sum for the best runs, 0.3 for the means and 0.2 for the "
                    + "median runs.",
            ScoreRule.RanksOfRuns => "A run scores a point for each run of another algorithm that it beats, by its "
                + "error and then by the evaluations that it took, and half a point for a tie.",
            ScoreRule.AccuracyAndSpeed =>
                "Every two runs, those of one algorithm too, share a point for accuracy, which goes to the lower "
                    + "final error, and one for speed, which goes to the first to reach the larger of their two "
                    + "final errors. A tie gives each a half.",
            _ => "A run scores a point for each run of another algorithm that it beats, by the checkpoint at which "
                + "it reaches the mean final error of all runs, or else by its error, and half a point for a tie. "
                + "The organisers’ script gives a tie to the algorithm that is listed first, and ignores the last "
                + "checkpoint. The rank sum adds the places on each function.",
        };

    // Counts of pairs are exact to a half.
    private Cell Points(double value) =>
        Rules.Score is ScoreRule.RanksOfRuns or ScoreRule.UScore or ScoreRule.AccuracyAndSpeed ? Cells.Fixed(value, 1)
        : Rules.Score is ScoreRule.AdjustedValues ? Cells.Fixed(value, 4)
        : value < 1e4 ? Cells.Fixed(value, 3)
        : Cells.Significant(value, 4);

    private Table FinalErrors(string label, Scope scope, List<ProblemAnalysis> problems)
    {
        var runs = problems.ToDictionary(problem => problem, problem => competition.RunsOf(problem[label], problem));
        var dash = runs.Values.Any(own => double.IsInfinity(own.Worst))
            ? " A dash stands for a figure that would need an infeasible or failed run."
            : "";
        return Table.Of(
            problems,
            (Column.Words("Function"), report.ProblemCell),
            ("Best", problem => Error(runs[problem].Best)),
            ("Worst", problem => Error(runs[problem].Worst)),
            ("Median", problem => Error(runs[problem].Median)),
            ("Mean", problem => Error(runs[problem].Mean)),
            ("SD", problem => Error(runs[problem].StandardDeviation))
        ) with
        {
            Name = $"{Rules.Name}-{label}-{scope.Slug}",
            TextSize = 7.75,
            Caption = $"Final errors of {report.Names[label]} in {scope.Title}, as {Rules.Title} asks for them.",
            Notes = $"An error up to 10⁻⁸ counts as 0.{dash}",
        };
    }

    private Table ExpectedRuntimes(string label, Scope scope, List<ProblemAnalysis> problems)
    {
        var targets = BbobTargets.Select(target => new Column(NumberText.PowerOfTen(2 - target / 5)));
        return new Table([Column.Words("Function"), .. targets, Column.OutOf("Successes")], [.. problems.Select(Row)])
        {
            Name = $"{Rules.Name}-{label}-{scope.Slug}",
            TextSize = 7.75,
            Caption = $"Expected running time of {report.Names[label]} {report.Where(scope)}.",
            Notes =
                "It is the evaluations that it takes to reach each "
                + "error if unsuccessful runs are restarted. The successes are the runs that reach 10⁻⁸.",
        };

        Cell[] Row(ProblemAnalysis problem)
        {
            var runtimes = report.Traces.Find(problem, label)!.Runtimes!;
            return
            [
                report.ProblemCell(problem),
                .. BbobTargets.Select(target => RuntimeTables.Expected(runtimes, target)),
                Cells.OutOf(runtimes.Successes[^1], runtimes.Runs),
            ];
        }
    }

    public static Cell Error(double? error) =>
        error is { } value && double.IsFinite(value) ? Cells.Scientific(value, 5) : NumberText.None;
}
