using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Prose;

/// <summary>The answer in a few sentences: what the tests show over all problems, and what undoes that.</summary>
internal static class Headline
{
    public const string Unranked = "No problem was run by all the algorithms, so they are not ranked together.";

    public static RichText Of(ReportContext report) => RichText.Join(" ", [.. Claims(report), .. report.Caveats]);

    /// <summary>
    /// The sentences on the ranking. The first is about the leading order, and about the candidate if there is one.
    /// </summary>
    public static IReadOnlyList<RichText> Claims(ReportContext report)
    {
        var analysis = report.Analysis;
        if (analysis.Algorithms.Count == 0)
            return ["No trial has finished."];
        if (analysis.Algorithms.Count == 1 && report.Ablations.Count > 0)
            return [.. report.Ablations.Select(ablation => AblationText.Summary(report, ablation))];
        if (analysis.Algorithms is [var only])
            return [$"Only {report.Styles.InText(only):b} has results, so nothing is compared."];
        if (report.Answer is not var (main, opinion, reversal))
            return [Unranked];
        if (!main.Ranking.Problems.Any(problem => problem.Samples.Any(sample => sample.Median.IsFeasible)))
            return
            [
                "No algorithm has a feasible result in most of its runs on any problem, so the ranks compare "
                    + "only violations and failures.",
            ];

        List<RichText> sentences = [Claim.Of(report, analysis.Overall, main)];
        if (opinion is not null)
            sentences.Add(Of(report, opinion, main.Subject));
        if (reversal is not null)
            sentences.Add(Of(report, reversal));
        if (
            main is { Evidence: Evidence.ProblemByProblem, FindsDifference: true }
            && analysis.Rules.Correction == Correction.None
        )
            sentences.Add("These tests are not corrected for being many.");
        return sentences;
    }

    private static RichText Of(ReportContext report, SecondOpinion opinion, string subject)
    {
        var winner = report.Styles.InText(opinion.Winner);
        var losers = report.Styles.InText(opinion.Losers, "rival");
        if (opinion.Counts is { } counts)
        {
            var problems = $"{counts.Wins} of {Count(counts.Problems, "problem")}";
            var losses = counts.Losses > 0 ? $", and worse on {counts.Losses}" : "";
            return $"By {report.NameOf(opinion.Order)}, {winner:b} is significantly better than "
                + $"{losers} on {problems}{losses}.";
        }

        var usesErrors = report.Analysis.Problems.All(problem => problem.Scoring.UsesErrors);
        if (opinion.Order == RunOrder.Convergence)
        {
            var price = opinion.IsReversal ? $", but ends with {(usesErrors ? "larger errors" : "worse scores")}" : "";
            return $"{winner:b} converges significantly faster than {losers}{price}.";
        }
        var gain = usesErrors ? "smaller errors" : "better scores";
        var but = opinion.IsReversal ? ", but takes longer" : "";
        var lead = opinion.Winner == subject ? $"Speed aside, " : "";
        return $"{lead}{winner:b} ends with significantly {gain} than {losers}{but}.";
    }

    private static RichText Of(ReportContext report, Reversal reversal)
    {
        var algorithm = report.Styles.InText(reversal.Algorithm);
        var rival = report.Styles.InText(reversal.Rival);
        var outcome =
            $"is significantly better than {rival} in {Titles(reversal.Won)}, and significantly worse in "
            + $"{Titles(reversal.Lost)}";
        return $"It depends on the dimension: {algorithm} {outcome}.";

        static string Titles(IEnumerable<Scope> scopes) => List(scopes.Select(scope => scope.Title));
    }
}
