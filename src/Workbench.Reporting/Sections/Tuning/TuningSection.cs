using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Sections.Tuning;

/// <summary>Which algorithms were tuned, how hard and on what, and which were not.</summary>
internal static class TuningSection
{
    private const int MostNamed = 60;

    public static IEnumerable<Block> Of(ReportContext report)
    {
        var tuned = report.Analysis.Tuned();
        if (tuned.Count == 0)
            yield break;
        var untuned = report.Analysis.Untuned();
        yield return new Paragraph(
            "Parameters were chosen by iterated racing (López-Ibáñez et al. 2016), starting from each algorithm’s own "
                + "values. No training run had the seed of a trial in this report. "
                + (
                    untuned.Count == 0
                        ? "Every algorithm was tuned."
                        : $"Not tuned: {List(report.Names.Of(untuned), int.MaxValue)}."
                )
        );
        yield return Efforts(report);
        foreach (var (label, tuning) in tuned)
        {
            yield return new Heading(2, report.Names[label]) { Anchor = $"tuning of {label}", KeepsTogether = true };
            yield return new Paragraph(
                $"The training set is {TrainingSet(tuning.Problems)}. {Relation(report, tuning)}"
            );
            yield return Parameters(report, label, tuning) with
            {
                Caption = null,
            };
            foreach (var figure in TuningChart.Of(report, label, tuning))
                yield return figure;
        }
    }

    public static Table Efforts(ReportContext report) =>
        Table.Of(
            report.Analysis.Tuned(),
            (Column.Words("Algorithm"), each => report.Names[each.Label]),
            ("Budget, runs", each => Cells.Whole(each.Tuning.Budget)),
            ("Runs made", each => Cells.Whole(each.Tuning.Runs)),
            ("Parameters", each => Cells.Whole(each.Tuning.Parameters.Count)),
            ("Settings tried", each => Cells.Whole(each.Tuning.Settings)),
            ("Training instances", each => Cells.Whole(each.Tuning.Instances)),
            ("Winner’s runs", each => Cells.Whole(each.Tuning.RunsOfBest)),
            (Column.Words("Order"), each => each.Tuning.RankBy.ToString().ToLowerInvariant())
        ) with
        {
            Name = "tuning",
            Caption = "What each tuning was allowed and what it spent.",
            Notes =
                "A run is one setting on one training instance. "
                + "The races take the instances in turn, so a winner with fewer runs has not met them all.",
        };

    public static Table Parameters(ReportContext report, string label, TuningRecord tuning) =>
        Table.Of(
            tuning.Parameters.Index(),
            (Column.Words("Parameter"), each => each.Item.Name),
            (Column.Words("Values allowed"), each => TuningPhrases.RangeOf(each.Item)),
            (Column.Words("Start"), each => tuning.Start[each.Index]),
            (Column.Words("Winner"), each => new Cell(tuning.Best[each.Index]) { Bold = true })
        ) with
        {
            Name = $"tuning-{label}",
            Caption = $"The tuned parameters of {report.Names[label]}.",
        };

    private static string TrainingSet(IReadOnlyList<TrainingProblem> problems)
    {
        var groups = problems
            .GroupBy(Conditions, problem => problem.Objective)
            .GroupBy(alike => List(alike, MostNamed), alike => alike.Key)
            .Select(group => $"{group.Key} {string.Join(", and ", group)}");
        return string.Join("; and ", groups);

        static string Conditions(TrainingProblem problem) =>
            $"in {Whole(problem.Dimension)}-D ({(problem.Instances.Count == 1 ? "instance" : "instances")} "
            + string.Join(", ", TrainingProblem.Stretches(problem.Instances, "–"))
            + (problem.Budget is { } budget ? $"; {Count(budget, "evaluation")} a run)" : ")");
    }

    private static string Relation(ReportContext report, TuningRecord tuning)
    {
        var tests = report.Analysis.Problems.Select(problem => problem.Record).ToList();
        var shared = tests.Count(test => tuning.Problems.Any(problem => problem.Overlaps(test)));
        var related = tests.Count(test => tuning.Problems.Any(problem => problem.IsFunctionOf(test)));
        var all = Count(tests.Count, "test problem");
        if (shared > 0)
            return $"That includes test instances of {Whole(shared)} of the {all}.";
        return related > 0
            ? $"That includes no test instance, but other instances of {Whole(related)} of the {all}."
            : "That includes no test problem.";
    }
}
