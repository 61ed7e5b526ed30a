using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Prose;

/// <summary>Whether the answer depends on the budget, the suite or the dimension.</summary>
internal static class FacetText
{
    /// <summary>They come first, as a claim over all problems would mislead without them.</summary>
    public static IEnumerable<RichText> Reversals(ReportContext report, Conclusion main) =>
        from facet in report.Analysis.Facets
        let reversal = new FacetFinding(facet, main).Reversal()
        where reversal is not null
        select Of(report, facet.Kind, reversal);

    /// <summary>What is left to say where no result is reversed.</summary>
    public static IEnumerable<RichText> Limits(ReportContext report, Conclusion main)
    {
        var findings = report.Analysis.Facets.Select(facet => new FacetFinding(facet, main));
        foreach (var finding in findings.Where(finding => finding.Reversal() is null))
        {
            if (finding.Kind != FacetKind.Dimension && Leaders(report, finding) is { } leaders)
                yield return leaders;
            if (finding.Hidden() is { } hidden)
                yield return $"But {Where(finding.Kind, hidden.Won)} alone, {Beats(report, hidden)}.";
            if (finding.Limit() is var (algorithm, rival, won, _))
                yield return $"The lead of {report.Styles.InText(algorithm)} over {report.Styles.InText(rival)} is "
                    + $"significant only {Where(finding.Kind, won)}, if each {Noun(finding.Kind)} is tested alone.";
        }
    }

    /// <summary>"at 5,000 evaluations", "on BBOB" or "in 2-D and 3-D".</summary>
    public static string Where(FacetKind kind, IEnumerable<string> names) =>
        kind switch
        {
            FacetKind.Budget => $"at {List(names, 6)} evaluations",
            FacetKind.Suite => $"on {List(names, 6)}",
            _ => $"in {List(names, 6)}",
        };

    public static string Noun(FacetKind kind) => kind.ToString().ToLowerInvariant();

    private static RichText Of(ReportContext report, FacetKind kind, PairInParts reversal)
    {
        var opening =
            kind == FacetKind.Dimension ? "It depends on the dimension" : $"The winner changes with the {Noun(kind)}";
        var won = $"{Beats(report, reversal)} {Where(kind, reversal.Won)}";
        return $"{opening:b}: {won}, and significantly worse {Where(kind, reversal.Lost)}.";
    }

    private static string Beats(ReportContext report, PairInParts pair)
    {
        var ends = report.LeadingOrder == RunOrder.Final ? "ends" : "is";
        var rival = report.Styles.InText(pair.Rival);
        return $"{report.Styles.InText(pair.Algorithm)} {ends} significantly better than {rival}";
    }

    private static RichText? Leaders(ReportContext report, FacetFinding finding)
    {
        var leaders = finding.Leaders.ToList();
        var noun = Noun(finding.Kind);
        var preposition = finding.Kind == FacetKind.Budget ? "at" : "on";
        if (leaders is [var only] && only.Count() == finding.Parts.Count)
            return $"{report.Styles.InText(only.Key)} leads {preposition} every {noun}.";
        if (leaders.Count < 2)
            return null;
        var leads = leaders.Select(own => $"{report.Styles.InText(own.Key)} leads {Where(finding.Kind, own)}");
        return $"The lead changes with the {noun}, though that may be chance: {string.Join("; ", leads)}.";
    }
}
