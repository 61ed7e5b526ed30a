using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Export;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Sections.Front;
using Workbench.Reporting.Sections.Protocols;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting;

/// <summary>The verdict, the ranking, the best solutions and the warnings, for a terminal.</summary>
internal static class ConsoleSummary
{
    private const int MostSolutions = 8;
    private const int MostNumbers = 30;

    public static void Write(ExperimentAnalysis analysis, TextWriter output)
    {
        var report = new ReportContext(analysis);
        var text = new PlainText(output);
        text.Paragraph(analysis.Results.HasOnlyMeans ? QuotedPage.Explanation : Headline.Of(report));
        var scopes = analysis.Algorithms.Count > 1 ? report.RankedScopes : [analysis.Overall];
        foreach (var scope in scopes.Where(scope => scope.Problems.Count > 0))
            WriteRanking(text, report, scope);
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
        foreach (var departure in competition.Departures())
            text.Paragraph(departure, "  - ");
        if (new CompetitionTables(report, competition).Scores() is { } scores)
            text.Table(scores);
        foreach (var note in competition.ScoreNotes())
            text.Paragraph(note, "  ");
    }

    private static void WriteRanking(PlainText text, ReportContext report, Scope scope)
    {
        var title = scope.Dimension is null ? "All dimensions" : scope.Title;
        text.BlankLine();
        text.Paragraph($"{title}, {Count(scope.Problems.Count, "problem")}");
        if (scope.Leading.Ranking?.Order.Count > 1)
            text.Table(StandingsTable.Of(report, scope));

        var findings = scope == report.Analysis.Overall ? Findings.OnTheRanking(report) : Findings.Of(report, scope);
        if (report.ConclusionOf(scope.Leading) is { } conclusion)
        {
            var note = StandingsTable.OverruledNote(report, scope, conclusion);
            text.Paragraph($"Signs: {StandingsTable.SidesGuide(report, conclusion)}.{note}", "  ");
        }
        if (findings.Count > 0)
        {
            text.BlankLine();
            text.Paragraph(RichText.Join(" ", findings), "  ");
        }
    }
}
