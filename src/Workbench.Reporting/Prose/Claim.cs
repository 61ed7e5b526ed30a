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

    public static List<RichText> Of(ReportContext report, Conclusion conclusion) => new Claim(report, conclusion).Sentences();

    private List<RichText> Sentences()
    {
        if (!conclusion.FindsDifference)
            return [NoDifference()];
        var results = new[] { Across(), Counts() }.OfType<string>().ToList();
        List<RichText> sentences = [$"{(isFinal ? "" : "By convergence, ")}{subject:b} {Ends} {results[0]}."];
        sentences.AddRange(results.Skip(1).Select(result => RichText.Of($"It {Ends} {result}.")));
        if (conclusion.Level is [_, ..] level)
            sentences.Add($"The tests find no {Consistent(level)}difference from {Rivals(level)}.");
        return sentences;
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
        return $"The tests find no {Consistent(rivals)}difference {whom}{(isPowerless ? ": the runs are too few to show one" : "")}.";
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
            return $"{series} on {only.Objective}";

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

    private string? Counts()
    {
        var groups = conclusion.Counted.GroupBy(conclusion.TallyAgainst).OrderBy(own => own.Key.Losses - own.Key.Wins).ToList();
        if (groups.Count == 0)
            return null;
        var clauses = groups.Count > MostCounts ? Summary() : string.Join("; and ", groups.Select(own => Counted([.. own], own.Key)));
        var isOneSided = groups.TrueForAll(own => own.Key.Wins == 0 || own.Key.Losses == 0);
        return clauses + (isOneSided ? "; too few to speak for other problems" : ", so it depends on the problem");
    }

    private string Counted(IReadOnlyList<string> rivals, Tally tally)
    {
        var (way, count, otherWay, otherCount) = tally.Wins >= tally.Losses
            ? ("better", tally.Wins, "worse", tally.Losses)
            : ("worse", tally.Losses, "better", tally.Wins);
        var opening = $"significantly {way} than {Rivals(rivals)}";
        return count < tally.Problems ? $"{opening} on {count} of these {tally.Problems} problems and {otherWay} on {Number(otherCount)}"
            : count == 2 ? $"{opening} on both problems"
            : $"{opening} on all {count} problems";
    }

    private string Summary()
    {
        var byWay = conclusion.Counted.ToLookup(rival => conclusion.TallyAgainst(rival) switch
        {
            { Losses: 0 } => "significantly better than {0} on some of these problems and worse on none",
            { Wins: 0 } => "significantly worse than {0} on some problems and better on none",
            _ => "significantly better than {0} on some problems and worse on others",
        });
        return string.Join("; and ", byWay.Select(own => own.Key.Replace("{0}", Rivals([.. own]), StringComparison.Ordinal)));
    }

    private string Rivals(IReadOnlyList<string> labels) => styles.Rivals(labels, conclusion.Rivals.Count);

    private static string Number(int count) => count == 0 ? "none" : Whole(count);
}
