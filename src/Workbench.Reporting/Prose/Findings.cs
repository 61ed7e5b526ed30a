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
    private const int MostDimensions = 3;
    private const int MostAblations = 3;

    /// <summary>What follows the headline, the weightiest first.</summary>
    public static IReadOnlyList<RichText> Overall(ReportContext report) =>
        BestValues(report) is { } values ? [values, .. OnTheRanking(report)] : OnTheRanking(report);

    public static IReadOnlyList<RichText> OnTheRanking(ReportContext report)
    {
        var scope = report.Analysis.Overall;
        RichText?[] sentences = report.Answer is { Main: var main }
            ? [Place(report, scope, main), .. Parts(report), .. Leaders(report), Losses(report, scope, main)]
            : [Alone(report, scope)];
        return [.. sentences.OfType<RichText>()];
    }

    /// <summary>The claims and findings on one of several dimensions.</summary>
    public static IReadOnlyList<RichText> Of(ReportContext report, Scope scope)
    {
        if (report.ConclusionOf(scope.Leading) is not { } main)
            return [Alone(report, scope) ?? Headline.Unranked];
        RichText?[] sentences =
        [
            Claim.Of(report, scope, main),
            Losses(report, scope, main),
            scope.OrdersDiffer ? Claim.Of(report, scope, report.ConclusionOf(scope.Other)!) : null,
        ];
        return [.. sentences.OfType<RichText>()];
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

    private static RichText? Place(ReportContext report, Scope scope, Conclusion main)
    {
        var name = report.Styles.InText(main.Subject);
        if (!main.IsAboutCandidate)
            return main.FindsDifference || main.Ranking.Leaders.Count > 1
                ? null
                : RichText.Of($"{name} ranks first, but that may be chance.");
        if (main.Ranking.Order.Count == 2)
            return null;
        var places = scope.Contests.Select(contest =>
            PlaceIn(contest.Ranking!) + Guides.By(report, scope, contest.Order)
        );
        return $"Among {main.Ranking.Order.Count} algorithms, {name} ranks {List(places)}.";

        string PlaceIn(Ranking ranking)
        {
            var place = ranking.Place(main.Subject);
            var isShared = ranking.Order.Count(label => ranking.Place(label) == place) > 1;
            return (isShared ? "joint " : "") + NumberText.Ordinal(place);
        }
    }

    private static RichText? Losses(ReportContext report, Scope scope, Conclusion main)
    {
        if (main.Pairs.UsesRuns)
            return null;
        var name = report.Styles.InText(main.Subject);
        var by = Guides.By(report, scope, main.Contest.Order);
        var losses = main.Losses()
            .Select(loss => NameOf(loss.Problem) + (main.Rivals.Count > 1 ? $" (to {Victors(loss.Victors)})" : ""))
            .ToList();
        if (losses.Count > 0)
            return $"{Opening(report, scope, main.Contest.Order)}{name} loses significantly on "
                + $"{List(losses, 4, "other problems")}.";
        var couldLose = main.Rivals.All(rival => main.Contest.Duel(main.Subject, rival)!.CanReject);
        return couldLose ? RichText.Of($"On no problem is {name} significantly worse than a rival{by}.") : null;

        string NameOf(ProblemAnalysis problem) => scope.RepeatsObjectives ? problem.Title : problem.Objective;

        string Victors(IReadOnlyList<string> labels) =>
            labels.Count > 2 ? Count(labels.Count, "rival") : report.Styles.InText(labels, "rival");
    }

    /// <summary>
    /// Who ranks first in each dimension, if the tests find a difference there and that adds to the headline.
    /// </summary>
    private static IEnumerable<RichText> Leaders(ReportContext report)
    {
        var overall = report.Analysis.Overall;
        foreach (var order in overall.Contests.Where(_ => overall.RepeatsObjectives).Select(contest => contest.Order))
        {
            var ranked = report.Analysis.Dimensions.Where(scope => scope[order].Ranking?.Order.Count > 1).ToList();
            var leaders = ranked.GroupBy(scope => report.Styles.InText(scope[order].Ranking!.Leaders)).ToList();
            var isNews = leaders.Count > 1 || order != report.LeadingOrder;
            if (!isNews || !ranked.Exists(scope => report.ConclusionOf(scope[order])!.FindsDifference))
                continue;
            var places =
                ranked.Count <= MostDimensions
                    ? List(ranked.Select(scope => Leader(report, scope, order)))
                    : List(leaders.Select(own => $"{own.Key} in {List(own.Select(scope => scope.Title))}"), 6)
                        + "; a rank alone is no test";
            var opening = overall.OrdersDiffer ? $"By {report.NameOf(order)}, the" : "The";
            yield return $"{opening} best mean rank goes to {places}.";
        }
    }

    private static string Leader(ReportContext report, Scope scope, RunOrder order)
    {
        var conclusion = report.ConclusionOf(scope[order])!;
        var ranking = conclusion.Ranking;
        var beaten = ranking
            .Order.Skip(1)
            .Count(rival => conclusion.Pairs[ranking.Order[0], rival].Verdict == Verdict.Better);
        var support =
            beaten == 0 ? "which may be chance"
            : beaten == ranking.Order.Count - 1 ? "significantly better than every rival"
            : $"significantly better than {Count(beaten, "rival")}";
        return $"{report.Styles.InText(ranking.Leaders)} in "
            + $"{scope.Title}{(ranking.Leaders.Count == 1 ? $" ({support})" : "")}";
    }

    private static string Opening(ReportContext report, Scope scope, RunOrder order) =>
        scope.OrdersDiffer ? $"By {report.NameOf(order)}, " : "";
}
