using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>
/// What a reader wants to know next after a claim. Each sentence states a rank, a value or the outcome of a test.
/// </summary>
internal static class Findings
{
    private const int MostSolutions = 4;
    private const int MostAblations = 3;

    /// <summary>What follows the headline, the weightiest first.</summary>
    public static IReadOnlyList<RichText> Overall(ReportContext report)
    {
        RichText?[] sentences = [BestValues(report), Score(report), .. OnTheRanking(report)];
        return [.. sentences.OfType<RichText>()];
    }

    public static IReadOnlyList<RichText> OnTheRanking(ReportContext report) =>
        report.Answer is not null ? [.. Parts(report)]
        : Alone(report, report.Analysis.Overall) is { } alone ? [alone]
        : [];

    /// <summary>The claims on one of several dimensions, budgets or suites.</summary>
    public static IReadOnlyList<RichText> Of(ReportContext report, Scope scope)
    {
        if (report.ConclusionOf(scope.Leading) is not { } main)
            return [Alone(report, scope) ?? Headline.Unranked];
        RichText?[] sentences =
        [
            .. report.NamesWinners ? Claim.Of(report, main) : [],
            SpeedClaim.Of(report, scope, main),
        ];
        return [.. sentences.OfType<RichText>()];
    }

    /// <summary>Where the subject loses, for those who have no chart of it; null if nothing can be said.</summary>
    public static RichText? Losses(ReportContext report, Scope scope)
    {
        if (report.ConclusionOf(scope.Leading) is not { Pairs.UsesRuns: false } main || !report.NamesWinners)
            return null;
        var losses = main.Losses()
            .Select(loss => NameOf(loss.Problem) + (main.Rivals.Count > 1 ? $" (to {Victors(loss.Victors)})" : ""))
            .ToList();
        return losses.Count == 0
            ? null
            : RichText.Of(
                $"{report.Styles.InText(main.Subject)} loses significantly on {List(losses, 4, "other problems")}."
            );

        string NameOf(ProblemAnalysis problem) =>
            scope.RepeatsObjectives ? report.Names.TitleOf(problem) : report.Names[problem];

        string Victors(IReadOnlyList<string> labels) =>
            labels.Count > 2 ? Count(labels.Count, "rival") : List(labels.Select(label => report.Styles.InText(label)));
    }

    // The table has the scores. That they put another algorithm first needs saying.
    private static RichText? Score(ReportContext report)
    {
        if (report is not { Competition: { Scores: [_, ..] } competition, Answer.Main: var main })
            return null;
        var first = competition
            .ByScore.Where(place => competition.PlaceOf(place) == 1)
            .Select(place => report.Analysis.Algorithms[place])
            .ToList();
        if (first.Contains(main.Ranking.Order[0]))
            return null;
        return $"By the score of {competition.Rules.Title}, which weighs the results otherwise, "
            + $"{report.Styles.InText(first[0]):b} is first.";
    }

    private static IEnumerable<RichText> Parts(ReportContext report) =>
        report.Ablations.Take(MostAblations).Select(ablation => AblationText.Summary(report, ablation));

    private static RichText? Alone(ReportContext report, Scope scope)
    {
        if (scope.Algorithms is not [var label])
            return null;
        var name = report.Styles.InText(label);
        var samples = scope.Problems.Where(at => at.Scoring.UsesErrors).Select(problem => problem[label]).ToList();
        if (samples.Count == 0)
            return $"{name:b} ran alone, on {Count(scope.Problems.Count, "problem")} with no known optimum.";
        if (samples.TrueForAll(sample => sample.Solved == 0))
            return $"{name:b} ran alone, and reached the optimum in no run.";
        var runs =
            $"{Whole(samples.Sum(sample => sample.Solved))} of {Count(samples.Sum(sample => sample.Runs), "run")}";
        var problems = $"{samples.Count(sample => sample.Solved > 0)} of {Count(samples.Count, "problem")}";
        return $"{name:b} ran alone. It reached the optimum in {runs}, and at least once on "
            + $"{problems} with a known optimum.";
    }

    private static RichText? BestValues(ReportContext report)
    {
        var feasible = report.Solutions.Where(solution => solution.Trial.IsFeasible).ToList();
        if (feasible.Count is 0 or > MostSolutions)
            return null;
        var values = feasible.Select(solution =>
            $"{SolutionText.Value(solution.Trial.Best)} for {SolutionText.Name(report, solution)}"
        );
        return $"The best {(feasible.Count == 1 ? "value found is" : "values found are")} {List(values)}.";
    }
}
