using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Prose;

/// <summary>Where a contest's subject ends against its rivals. It claims what the tests show, and no more.</summary>
internal sealed class Claim
{
    private const int MostCounts = 2;

    private readonly Conclusion conclusion;
    private readonly AlgorithmStyles styles;
    private readonly string subject;
    private readonly bool isFinal;

    private Claim(ReportContext report, Conclusion conclusion)
    {
        this.conclusion = conclusion;
        styles = report.Styles;
        subject = styles.InText(conclusion.Subject);
        isFinal = conclusion.Contest.Order == RunOrder.Final;
    }

    private string Ends => isFinal ? "ends" : "is";

    private Ranking Ranking => conclusion.Ranking;

    public static List<RichText> Of(ReportContext report, Conclusion conclusion) =>
        new Claim(report, conclusion).Sentences();

    private List<RichText> Sentences()
    {
        if (!conclusion.FindsDifference)
            return [NoDifference()];
        var mixed = conclusion
            .Counted.Where(rival => conclusion.TallyAgainst(rival) is { Wins: > 0, Losses: > 0 })
            .ToList();
        var results = new[] { Across(), Counts([.. conclusion.Counted.Except(mixed)]) }.OfType<string>().ToList();
        var opening = RichText.Of($"{Opening()}{subject:b}");
        List<RichText> sentences =
        [
            .. results.Select((result, i) => RichText.Of($"{(i == 0 ? opening : "It")} {Ends} {result}.")),
        ];
        if (mixed.Count > 0)
            sentences.Add(Mixed(mixed, isFirst: sentences.Count == 0));
        if (conclusion.Level is [_, ..] level)
            sentences.Add($"The tests find no {Consistent(level)}difference from {Rivals(level)}.");
        return sentences;
    }

    private string Opening() =>
        (isFinal, Ranking.Problems.DistinctBy(problem => problem.Step).Count() > 1) switch
        {
            (true, false) => "",
            (true, true) => "Over all budgets, ",
            (false, false) => "By convergence, ",
            (false, true) => "By convergence over all budgets, ",
        };

    private RichText Mixed(List<string> rivals, bool isFirst)
    {
        var counts = rivals.Select(conclusion.TallyAgainst).Distinct().ToList() is [var tally]
            ? $": it is significantly better on {tally.Wins} of these {tally.Problems}, and worse on {tally.Losses}"
            : "";
        if (!isFirst)
            return $"Against {Rivals(rivals)} it depends on the problem{counts}.";
        var whether = Opening() is [_, ..] opening ? $"{opening}whether" : "Whether";
        return $"{whether} {subject:b} {Ends} better than {Rivals(rivals)} depends on the problem{counts}.";
    }

    private RichText NoDifference()
    {
        var rivals = conclusion.Rivals;
        var others = rivals.Count > AlgorithmStyles.MostNamed ? $"its {rivals.Count} rivals" : Rivals(rivals);
        var whom =
            !isFinal ? RichText.Of($"in convergence between {subject:b} and {others}")
            : rivals.Count == 1 ? RichText.Of($"in where {subject:b} and {others:b} end")
            : RichText.Of($"between where {subject:b} ends and where {others} do");
        var isPowerless = conclusion.Pairs.Powerless && !rivals.Any(conclusion.CanCount);
        var reason = isPowerless ? ": the runs are too few to show one" : "";
        return $"The tests find no {Consistent(rivals)}difference {whom}{reason}.";
    }

    // Some test on a single problem did succeed, but no more of them than chance would give.
    private string Consistent(IEnumerable<string> rivals) =>
        conclusion.Pairs.UsesRuns || rivals.All(rival => conclusion.TallyAgainst(rival).IsLevel) ? "" : "consistent ";

    private string? Across()
    {
        List<string> clauses = [];
        if (conclusion.Beaten.Count > 0)
            clauses.Add($"significantly better than {Rivals(conclusion.Beaten)}");
        if (conclusion.Victors.Count > 0)
            clauses.Add($"significantly worse than {Rivals(conclusion.Victors)}");
        if (clauses.Count == 0)
            return null;
        var series = string.Join(", and ", clauses) + (clauses.Count > 1 ? "," : "");
        if (Ranking.Problems is [var only])
            return $"{series} on {styles.Names[only]}";

        var isOneEach = Ranking.Rows.Count == Ranking.Problems.Count;
        var where = $"across the {Count(Ranking.Rows.Count, isOneEach ? "problem" : "function")}";
        if (conclusion.Beaten.Concat(conclusion.Victors).ToList() is not [var rival] || !conclusion.CanCount(rival))
            return $"{series} {where}";
        var tally = conclusion.TallyAgainst(rival);
        if (tally.IsLevel)
            return $"{series} {where}, though on no single one";
        var among = isOneEach ? "" : $" of the {tally.Problems} problems";
        return $"{series} {where} (better on {Number(tally.Wins)}{among}, worse on {Number(tally.Losses)})";
    }

    /// <param name="rivals">Those against which the subject only wins, or only loses.</param>
    private string? Counts(List<string> rivals)
    {
        var groups = rivals.GroupBy(conclusion.TallyAgainst).OrderBy(own => own.Key.Losses - own.Key.Wins).ToList();
        if (groups.Count == 0)
            return null;
        var clauses =
            groups.Count > MostCounts
                ? rivals
                    .GroupBy(rival => conclusion.TallyAgainst(rival).Wins > 0)
                    .Select(own => Uncounted([.. own], own.Key))
                : groups.Select(own => Counted([.. own], own.Key));
        return $"{string.Join(", and ", clauses)}; too few to speak for other problems";
    }

    private string Counted(IReadOnlyList<string> rivals, Tally tally)
    {
        var (way, otherWay) = Ways(tally.Wins > 0);
        var count = tally.Wins + tally.Losses;
        var where =
            count < tally.Problems ? $"{count} of these {tally.Problems} problems and {otherWay} on none"
            : count == 2 ? "both problems"
            : $"all {count} problems";
        return $"significantly {way} than {Rivals(rivals)} on {where}";
    }

    private string Uncounted(IReadOnlyList<string> rivals, bool wins)
    {
        var (way, otherWay) = Ways(wins);
        return $"significantly {way} than {Rivals(rivals)} on some of these problems and {otherWay} on none";
    }

    private static (string, string) Ways(bool wins) => wins ? ("better", "worse") : ("worse", "better");

    private string Rivals(IReadOnlyList<string> labels) => styles.Rivals(labels, conclusion.Rivals.Count);

    private static string Number(int count) => count == 0 ? "none" : Whole(count);
}
