using Workbench.Analysis.Conclusions;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Prose;

/// <summary>What the headline says of unequal budgets.</summary>
internal static class FootingText
{
    /// <summary>Null if they were equal.</summary>
    public static RichText? Of(ReportContext report, Answer answer)
    {
        if (answer.Gaps.MaxBy(gap => gap.Ratio) is not { } widest)
            return null;
        var bound = answer.Gaps.All(gap => Ratio(gap.Ratio) == Ratio(widest.Ratio)) ? "" : "up to ";
        var gap =
            $"{report.Styles.InText(widest.Longer.Algorithm)} used {bound}{Ratio(widest.Ratio)} times the "
            + $"evaluations of {report.Styles.InText(widest.Shorter.Algorithm)}";
        return answer.Footing switch
        {
            Footing.SmallerWins => RichText.Of($"The budgets are unequal, but no winner had the larger: {gap}."),
            Footing.Cut => RichText.Of(
                $"As {gap}, this verdict is of the runs as they stood after {CutAt(answer)} evaluations."
            ),
            _ => RichText.Of(
                $"{"No winner can be named":b}: {gap}, and {Obstacle(report, answer)}. {Advice(report, answer)}"
            ),
        };
    }

    private static string CutAt(Answer answer)
    {
        var titles = answer.Gaps.Select(gap => gap.Problem.Title).ToHashSet();
        var cut = answer.Analysis.Problems.Where(problem => titles.Contains(problem.Title));
        return BudgetText.Of([.. cut.Select(problem => (problem, problem.Record.Budget!.Value))]);
    }

    private static List<string> Longer(Answer answer) =>
        [
            .. answer
                .Gaps.SelectMany(gap => gap.Problem.Samples.Where(sample => BudgetGap.Lies(gap.Shorter, sample)))
                .Select(sample => sample.Algorithm)
                .Distinct(),
        ];

    private static string Obstacle(ReportContext report, Answer answer) =>
        Guides.Pacing(report, Longer(answer), [.. answer.Gaps.Select(gap => gap.Problem)]) is [_, ..] pacing
            ? $"the longer runs cannot be cut short, as {pacing}"
            : "it is not known how the longer runs would have ended on the smaller budget";

    // Imported runs cannot be made again, so the others must come to their budget.
    private static string Advice(ReportContext report, Answer answer)
    {
        var imported = report
            .Experiment.Algorithms.Where(each => each.Id == AlgorithmRecord.ImportedId)
            .Select(each => each.Label)
            .ToHashSet();
        var takesLonger =
            Longer(answer).TrueForAll(imported.Contains)
            && !answer.Gaps.Any(gap => imported.Contains(gap.Shorter.Algorithm));
        var budgets = answer
            .Gaps.GroupBy(gap => gap.Problem.Record.Dimension)
            .Select(own => (own.First().Problem, own.Max(gap => (takesLonger ? gap.Longer : gap.Shorter).Longest)));
        var instead = report.Experiment.Protocol?.StopGenerations is null ? "" : " in place of a limit on generations";
        return $"To compare them, run all with a budget of {BudgetText.Of([.. budgets])} evaluations{instead}.";
    }
}
