using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Speed;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>How much faster a contest's subject is on the way. It is an estimate, and never a second test.</summary>
internal static class SpeedClaim
{
    /// <summary>
    /// On its best rival, and on the one that outruns it the most. Null if no problem has a speed-up.
    /// </summary>
    public static RichText? Of(ReportContext report, Scope scope, Conclusion conclusion)
    {
        var analysis = report.Analysis;
        var best = conclusion.Rivals.FirstOrDefault(rival => analysis.SpeedupOver(rival, conclusion) is not null);
        if (best is null)
            return null;
        var rivals = new[] { best, analysis.FastestRival(conclusion) }.OfType<string>().Distinct().ToList();
        var speedup = analysis.SpeedupOver(best, conclusion)!;
        var budget = Budget(scope, speedup.Problems, conclusion.Subject, best);
        var pacing = Guides.Pacing(report, [conclusion.Subject, .. rivals], speedup.Problems) is [_, ..] clause
            ? $"; {clause}"
            : "";
        var all = conclusion.Ranking.Problems.Count;
        var share =
            speedup.Problems.Count < all
                ? $" The speed-ups are of {speedup.Problems.Count} of the {all} problems."
                : "";

        if (conclusion is { Rivals.Count: 1, FindsDifference: false } && speedup.IsClear && report.NamesWinners)
        {
            var (faster, lead) = speedup.Factor > 1 ? (conclusion.Subject, speedup) : (best, speedup.Reversed);
            var times = $"{SpeedupText.Times(lead, isLeast: false)} fewer evaluations";
            return $"{report.Styles.InText(faster)} gets there with {times:b}{SpeedupText.InBrackets(lead)}, "
                + $"within {budget.Name}{pacing}.{share}";
        }
        var clauses = Clause(report, scope, conclusion, best);
        if (rivals is [_, var fastest])
        {
            var lead = analysis.SpeedupOver(fastest, conclusion)!;
            var link = speedup is { Factor: < 1, IsClear: true }
                ? ", and"
                : $"; but {report.Styles.InText(conclusion.Subject)} needs";
            var times = SpeedupText.Times(lead.Reversed, IsLeast(report, scope, conclusion.Subject, fastest, lead));
            var bounds = SpeedupText.InBrackets(lead.Reversed);
            clauses = $"{clauses}{link} {times:b} as many as {report.Styles.InText(fastest)}{bounds}";
        }
        return $"On the way, within {budget.Count}, {clauses}{pacing}.{share}";
    }

    /// <summary>
    /// Whether the faster side also ends significantly better, so that a longer budget would widen its lead.
    /// </summary>
    public static bool IsLeast(ReportContext report, Scope scope, string algorithm, string rival, Speedup speedup)
    {
        var final = report.ConclusionOf(scope[RunOrder.Final])!;
        var endsBetter = speedup.Factor > 1 ? final.Beats(algorithm, rival) : final.Beats(rival, algorithm);
        return report.NamesWinners && endsBetter && speedup.IsClear;
    }

    private static RichText Clause(ReportContext report, Scope scope, Conclusion conclusion, string label)
    {
        var speedup = report.Analysis.SpeedupOver(label, conclusion)!;
        var subject = report.Styles.InText(conclusion.Subject);
        var rival = report.Styles.InText(label);
        if (!speedup.IsClear)
        {
            var estimate = SpeedupText.Factor(speedup) + SpeedupText.InBrackets(speedup);
            return $"neither {subject} nor {rival} is clearly the faster: the speed-up is {estimate}";
        }

        var (slower, faster, lead) =
            speedup.Factor > 1 ? (rival, subject, speedup) : (subject, rival, speedup.Reversed);
        var times = SpeedupText.Times(lead, IsLeast(report, scope, conclusion.Subject, label, speedup));
        return $"{slower} needs {times:b} as many as {faster} to do as well{SpeedupText.InBrackets(lead)}";
    }

    /// <returns>Two ways to say it, one of which ends in "evaluations".</returns>
    private static (string Count, string Name) Budget(
        Scope scope,
        IReadOnlyList<ProblemAnalysis> problems,
        string algorithm,
        string rival
    )
    {
        if (scope.MixesBudgets)
            return ("the evaluations of each budget", "each budget and averaged over them");
        var budget = BudgetText.Of([
            .. problems.Select(problem => (problem, Speedups.BudgetOn(problem, algorithm, rival))),
        ]);
        return ($"these {budget} evaluations", $"a budget of {budget}");
    }
}
