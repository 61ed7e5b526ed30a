using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Prose;

/// <summary>The statistical methods that a report used.</summary>
internal static class TestMethods
{
    public static IEnumerable<Method> Of(ReportContext report)
    {
        if (report.Analysis.Algorithms.Count < 2 || report.Analysis.Problems.Count == 0)
            return [.. Tuning(report), .. AblationText.Methods(report)];
        return
        [
            .. Tuning(report),
            .. OnOneProblem(report),
            .. AcrossProblems(report),
            .. Speed(report),
            .. OverTime(report),
            Level(report),
            .. AblationText.Methods(report),
        ];
    }

    private static IEnumerable<Method> Tuning(ReportContext report) =>
        report
            .Analysis.Tuned()
            .GroupBy(each => each.Tuning.Budget, each => report.Names[each.Label])
            .Select(alike => new Method(
                $"The parameters of {List(alike, 12)} were tuned by iterated racing, "
                    + $"with a budget of {Count(alike.Key, "run")}{(alike.Count() > 1 ? " each" : "")}.",
                "lopezibanez2016"
            ));

    private static IEnumerable<Method> OnOneProblem(ReportContext report)
    {
        yield return new(
            $"On each problem, {report.Names[report.Analysis.Reference]} was compared with each other algorithm by a "
                + "two-sided "
                + "Wilcoxon rank-sum test (exact for up to 50 untied runs a side and where at most 20 runs lie outside "
                + "the largest group of ties, otherwise by the normal approximation with tie and continuity "
                + $"corrections), {Guides.Correction(report)}; the effect size is Vargha and Delaney’s A₁₂.",
            "wilcoxon1945",
            "mann1947",
            "vargha2000",
            "holm1979"
        );
        if (report.Analysis.Problems.Any(problem => problem.In(RunOrder.Final).HasStrata))
        {
            yield return new(
                "Where two algorithms had at least five runs on each of the same instances, runs were compared only "
                    + "within an instance, by van Elteren’s test.",
                "vanelteren1960"
            );
        }
    }

    private static IEnumerable<Method> AcrossProblems(ReportContext report)
    {
        var contests = report
            .RankedScopes.Select(scope => scope.Leading)
            .Where(contest => contest.Pairs is not null)
            .ToList();
        var candidate = report.Analysis.Rules.Candidate is { } label ? report.Names[label] : null;
        if (contests.Exists(contest => contest.Pairs is { UsesRuns: true, PairCount: > 1 }))
        {
            var family = candidate is null ? "all pairs" : $"the tests of {candidate}";
            yield return new($"Where only one problem was ranked, Holm’s correction ran over {family}.");
        }
        if (!contests.Exists(contest => contest.Ranking!.Rows.Count > 1))
            yield break;

        var averaged = contests.Exists(contest => contest.Ranking!.Rows.Count < contest.Ranking.Problems.Count)
            ? " A function that was run as several problems counted once, with its A₁₂ averaged over them."
            : "";
        yield return new(
            $"On each problem, the algorithms were ranked by their mean A₁₂ against the others.{averaged}"
        );
        const string test =
            "by a Wilcoxon signed-rank test of A₁₂\u00A0−\u00A00.5 across the problems, with zeros dropped";
        if (report.Analysis.Algorithms.Count == 2)
            yield return new($"The two were compared {test}.", "demsar2006");
        else
        {
            var pairs = candidate is null ? "each pair" : "each pair of rivals";
            yield return new(
                "The ranks were compared by Friedman’s test in Iman and Davenport’s form, and if that was significant, "
                    + $"{pairs} {test} and Holm’s correction over all pairs.",
                "friedman1937",
                "iman1980",
                "demsar2006"
            );
            if (candidate is not null)
                yield return new(
                    $"{candidate} met each rival in the same signed-rank test, with Holm’s "
                        + $"correction over those tests alone."
                );
        }
    }

    private static IEnumerable<Method> Speed(ReportContext report)
    {
        if (report.Answer is not { } answer || answer.Main.Rivals.All(rival => answer.SpeedupOver(rival) is null))
            yield break;
        yield return new(
            "For the speed-up, every two runs were compared at each twentieth of the budget, by how many times sooner "
                + "the one that was ahead had passed the other’s score; a problem’s speed-up is the median of these "
                + "ratios."
        );
        if (answer.Main.Ranking.Problems.Count > 1)
            yield return new(
                "Across problems it is the Hodges–Lehmann estimate from their logarithms, with "
                    + (
                        answer.Main.Ranking.Rows.Count >= HodgesLehmann.FewestValues
                            ? "the exact 95% signed-rank interval."
                            : "their range."
                    ),
                "hodges1963"
            );
    }

    private static IEnumerable<Method> OverTime(ReportContext report)
    {
        var traced = report.Scopes.Select(report.Traces.Of).Where(traces => traces.TargetProblems.Count > 0).ToList();
        if (traced.Count == 0)
            yield break;
        var restarts = traced.Exists(traces => traces.HasRestarts)
            ? ", with simulated restarts for runs that stopped early unsolved"
            : "";
        yield return new(
            $"The empirical distribution (ECDF) of runtimes is over 51 target errors from 10² to 10⁻⁸{restarts}.",
            "hansen2021"
        );
    }

    private static Method Level(ReportContext report) =>
        new(
            $"The significance level is {NumberText.Short(report.Alpha)}. Other intervals are 95% percentile bootstrap "
                + $"intervals from {Whole(Bootstrap.Resamples)} resamples.",
            "efron1979"
        );
}
