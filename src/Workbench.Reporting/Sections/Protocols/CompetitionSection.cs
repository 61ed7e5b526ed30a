using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Prose;

namespace Workbench.Reporting.Sections.Protocols;

/// <summary>How the experiment follows a competition's protocol, with that competition's score and tables.</summary>
internal static class CompetitionSection
{
    public static IEnumerable<Block> Of(ReportContext report)
    {
        if (report.Competition is not { } competition)
            yield break;
        yield return new Paragraph(ProtocolText.Introduction(competition));
        foreach (var departure in competition.Departures(report.Names))
            yield return new Paragraph(departure, ParagraphKind.Bullet);

        var tables = new CompetitionTables(report, competition);
        if (tables.Scores() is { } scores)
            yield return scores;
        var notes = competition.ScoreNotes(report.Names).Append(competition.Rules.Caveat).OfType<string>().ToList();
        if (notes.Count > 0)
            yield return new Paragraph(string.Join(' ', notes), ParagraphKind.Note);

        foreach (var table in tables.Of(report.Analysis.Reference))
            yield return table;
        if (report.Analysis.Algorithms.Count > 1)
            yield return new Paragraph(
                $"{"workbench export --format latex":b} writes the competition’s tables for every algorithm.",
                ParagraphKind.Note
            );
    }
}
