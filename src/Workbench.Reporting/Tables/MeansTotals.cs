using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Tables;

/// <summary>The rows under a table of means that a reviewer can work out from it.</summary>
internal sealed class MeansTotals(ReportContext report, Ranking ranking)
{
    private readonly RankedMeans means = new(ranking, problem => report.FormatOf(problem).MeanDigits);

    /// <summary>Null unless two algorithms are ranked on two problems.</summary>
    public static MeansTotals? Of(ReportContext report, Scope scope) =>
        scope[RunOrder.Final].Ranking is { Algorithms.Count: > 1, Problems.Count: > 1 } ranking
            ? new(report, ranking)
            : null;

    private string Reference => report.Analysis.Reference;

    private bool IsOfCandidate => report.Analysis.Rules.Candidate is not null;

    /// <param name="labels">The algorithms of the table.</param>
    /// <param name="after">Its columns after theirs.</param>
    public IEnumerable<Cell[]> Rows(IReadOnlyList<string> labels, int after)
    {
        var best = means.BestMeanRank;
        yield return Row("Mean rank", label =>
            Cells.Fixed(means.MeanRank(label)) with
            {
                Bold = means.MeanRank(label) == best,
            }
        );
        if (!ranking.Has(Reference))
            yield break;
        yield return OfTests("R+ / R−", test => $"{NumberText.Short(test.Positive)}/{NumberText.Short(test.Negative)}");
        yield return OfTests("Signed-rank p", test => Cells.P(test.P, report.Alpha));

        Cell[] OfTests(string title, Func<SignedRankTest, Cell> text) =>
            Row(title, label =>
                label == Reference
                    ? ""
                    : text(IsOfCandidate ? means.Test(Reference, label) : means.Test(label, Reference))
            );

        Cell[] Row(string title, Func<string, Cell> cellOf) =>
            [title, .. labels.Select(cellOf), .. Enumerable.Repeat(new Cell(NumberText.None), after)];
    }

    /// <summary>After a space.</summary>
    public string Guide(IReadOnlyList<string> labels)
    {
        var among = labels.Count < ranking.Algorithms.Count ? $" among all {ranking.Algorithms.Count} algorithms" : "";
        var friedman = means.Friedman is { } test
            ? $"; Friedman’s test on those ranks gives χ²({ranking.Algorithms.Count - 1})\u00A0=\u00A0"
                + $"{NumberText.Fixed(test.ChiSquared)}, p\u00A0{NumberText.PRelation(test.ChiSquaredP, report.Alpha)}"
            : "";
        var signedRanks = ranking.Has(Reference)
            ? " R+, R− and p are Wilcoxon’s signed-rank test of the means, from the same side as the signs and "
                + "uncorrected; it depends on the problems’ units."
            : "";
        return $" The mean rank is that of the means as printed{among}{friedman}.{signedRanks}";
    }
}
