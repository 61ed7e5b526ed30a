using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Export;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Sections.Front;
using Workbench.Reporting.Sections.Protocols;
using Workbench.Reporting.Sections.Rankings;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting;

/// <summary>The verdict, the ranking, the best solutions and the warnings, for a terminal.</summary>
internal static class ConsoleSummary
{
    private const int MostSolutions = 8;
    private const int MostNumbers = 30;

    public static void Write(ExperimentAnalysis analysis, TextWriter output)
    {
        var report = new ReportContext(analysis, PrintedNames.Labels);
        var text = new PlainText(output);
        text.Paragraph(analysis.Results.HasOnlyMeans ? QuotedPage.Explanation : Headline.Of(report));
        foreach (
            var (title, scope) in Ranked(report.Front)
                .DistinctBy(part => part.Scope)
                .Where(part => part.Scope.Problems.Count > 0)
        )
            WriteRanking(text, report, scope, title);
        WriteCompetition(text, report);

        if (analysis.Quotations.All.Count > 0)
            output.WriteLine();
        foreach (var summary in QuotedTables.Summaries(report))
            text.Paragraph(summary);

        foreach (var solution in report.Solutions.Take(MostSolutions))
        {
            output.WriteLine();
            text.Paragraph($"{SolutionText.Name(report, solution)}: {SolutionText.Summary(report, solution)}");
            foreach (var line in SolutionText.Lines(solution, MostNumbers))
                text.Paragraph(line, "  ");
        }
        if (report.Solutions.Count > MostSolutions)
            text.Paragraph(
                $"solutions.csv has the best points of {Count(report.Solutions.Count - MostSolutions, "more problem")}."
            );

        if (report.Warnings.Count + analysis.Experiment.Notes.Count > 0)
            output.WriteLine();
        foreach (var warning in report.Warnings)
            text.Paragraph(warning.Text, "warning: ");
        foreach (var note in analysis.Experiment.Notes)
            text.Paragraph(note, "note: ");
    }

    private static void WriteCompetition(PlainText text, ReportContext report)
    {
        if (report.Competition is not { } competition)
            return;
        text.BlankLine();
        text.Paragraph(ProtocolText.Introduction(competition));
        foreach (var departure in competition.Departures(report.Names))
            text.Paragraph(departure, "  - ");
        if (new CompetitionTables(report, competition).Scores() is { } scores)
            text.Table(scores);
        foreach (var note in competition.ScoreNotes(report.Names))
            text.Paragraph(note, "  ");
    }

    private static IEnumerable<(string Title, Scope Scope)> Ranked(ReportContext report)
    {
        var analysis = report.Analysis;
        yield return Titled(analysis.Overall);
        if (analysis.Algorithms.Count < 2)
            yield break;
        foreach (var facet in analysis.Facets.Where(facet => facet.Kind != FacetKind.Dimension))
        {
            foreach (var (name, scope) in facet.Parts)
                yield return (FacetSection.TitleOf(facet.Kind, name), scope);
        }
        foreach (var scope in report.Scopes)
            yield return Titled(scope);

        static (string, Scope) Titled(Scope scope) => (char.ToUpperInvariant(scope.Title[0]) + scope.Title[1..], scope);
    }

    private static void WriteRanking(PlainText text, ReportContext whole, Scope scope, string title)
    {
        var report = whole.Front;
        var isOverall = scope == report.Analysis.Overall;
        text.BlankLine();
        text.Paragraph($"{title}, {Count(scope.Problems.Count, "problem")}");
        if (scope.Leading.Ranking?.Order.Count > 1)
        {
            var standings = new StandingsTable(report, scope);
            text.Table(standings.Of());
            if (isOverall)
                text.Paragraph(standings.Guide(), "  ");
        }
        RichText?[] findings =
        [
            .. isOverall ? Findings.OnTheRanking(whole) : Findings.Of(report, scope),
            Findings.Losses(report, scope),
        ];
        if (findings.OfType<RichText>().ToList() is [_, ..] sentences)
        {
            text.BlankLine();
            text.Paragraph(RichText.Join(" ", sentences), "  ");
        }
    }
}
