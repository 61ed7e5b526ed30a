using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Prose;

/// <summary>The answer in a few sentences: who ends best, who is faster on the way, and what undoes that.</summary>
internal static class Headline
{
    public const string Unranked = "No problem was run by all the algorithms, so they are not ranked together.";

    public static RichText Of(ReportContext report)
    {
        // The claims have said what became of unequal budgets.
        var warnings = report.Warnings.Where(warning =>
            warning.Kind != WarningKind.UnequalBudgets || report.Answer is null
        );
        return RichText.Join(
            " ",
            [.. Claims(report), .. TriesText.Of(report), .. ExperimentWarnings.CaveatsOf(warnings)]
        );
    }

    /// <summary>The sentences on the results. The first is on where the subject ends.</summary>
    public static IReadOnlyList<RichText> Claims(ReportContext whole)
    {
        var report = whole.Front;
        var analysis = report.Analysis;
        if (analysis.Algorithms.Count == 0)
            return ["No trial has finished."];
        if (analysis.Algorithms.Count == 1 && report.Ablations.Count > 0)
            return [.. report.Ablations.Select(ablation => AblationText.Summary(report, ablation))];
        if (analysis.Algorithms is [var only])
            return [$"Only {report.Styles.InText(only):b} has results, so nothing is compared."];
        if (report.Answer is not { Main: var main } answer)
            return [Unranked];
        if (!main.Ranking.Problems.Any(problem => problem.Samples.Any(sample => sample.Median.IsFeasible)))
            return
            [
                "No algorithm has a feasible result in most of its runs on any problem, so the ranks compare "
                    + "only violations and failures.",
            ];

        var footing = FootingText.Of(report, answer);
        var speed = SpeedClaim.Of(report, analysis.Overall, main);
        RichText?[] sentences = !report.NamesWinners
            ? [footing, speed]
            :
            [
                .. FacetText.Reversals(report, main),
                .. Claim.Of(report, main),
                Uncorrected(report, main),
                footing,
                Mishaps(report, main, "failed", sample => sample.Failed),
                Mishaps(report, main, "found no feasible point", sample =>
                    sample.Runs - sample.Failed - sample.Losses.Length
                ),
                EndsOtherwise(report, main),
                speed,
                .. FacetText.Limits(report, main),
            ];
        return [.. sentences.OfType<RichText>()];
    }

    private static RichText? Uncorrected(ReportContext report, Conclusion main) =>
        main.Counted.Count > 0 && report.Analysis.Rules.Correction == Correction.None
            ? RichText.Of($"These tests are not corrected for being many.")
            : null;

    private static RichText? Mishaps(ReportContext report, Conclusion main, string fate, Func<Sample, int> countOf)
    {
        var soundest = main.Rivals.MinBy(ShareOf)!;
        if (ShareOf(main.Subject) <= ShareOf(soundest))
            return null;
        var theirs = CountOf(soundest) == 0 ? "none" : Whole(CountOf(soundest));
        var own = $"{Whole(CountOf(main.Subject))} of the {Whole(RunsOf(main.Subject))} runs";
        return $"{own:b} of {report.Styles.InText(main.Subject)} {fate:b}, "
            + $"and {theirs} of those of {report.Styles.InText(soundest)}.";

        int CountOf(string label) => main.Ranking.Problems.Sum(problem => countOf(problem[label]));
        int RunsOf(string label) => main.Ranking.Problems.Sum(problem => problem[label].Runs);
        double ShareOf(string label) => (double)CountOf(label) / RunsOf(label);
    }

    // To lead by convergence is not to end best.
    private static RichText? EndsOtherwise(ReportContext report, Conclusion main)
    {
        var final = report.ConclusionOf(report.Analysis.Overall[RunOrder.Final])!;
        var better = main
            .Rivals.Where(rival => final.Beats(rival, main.Subject) && !main.Beats(rival, main.Subject))
            .ToList();
        if (better.Count == 0)
            return null;
        var rivals = report.Styles.Rivals(better, main.Rivals.Count);
        return $"But {report.Styles.InText(main.Subject)} ends significantly worse than {rivals}.";
    }
}
