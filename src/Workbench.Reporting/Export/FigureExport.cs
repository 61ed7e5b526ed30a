using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Pdf;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Sections;
using Workbench.Reporting.Sections.Speed;

namespace Workbench.Reporting.Export;

/// <summary>Each figure of the report, without its caption, as a PDF and an SVG of its own.</summary>
internal static class FigureExport
{
    public static void Write(ExperimentAnalysis analysis, Drafts drafts)
    {
        var names = new FileNames();
        var report = ReportContext.ForExport(analysis);
        var figures = ReportSections.All.SelectMany(section => section.Blocks(report)).OfType<Figure>().ToList();
        if (!report.Scopes.Contains(analysis.Overall))
            figures.AddRange(RuntimeSection.Charts(report, report.Traces.Of(analysis.Overall)));
        if (report is { NamesWinners: true, Answer.Main: { Ranking.Problems.Count: > 1 } main })
            figures.Add(WinMap.Of(report.Front, main, [.. main.Rivals.Take(Matrix.MostRows)]));
        foreach (var figure in figures.SelectMany(figure => figure.Parts?.Invoke() ?? [figure]))
        {
            var name = names.Next(figure.Name);
            var noted = WithCaveats(figure, report.Caveats);
            drafts.Add(name + ".pdf", stream => PdfWriter.Write(noted, stream));
            drafts.Add(name + ".svg", SvgWriter.Write(noted));
        }
    }

    // A figure travels without its caption, so they are printed below it.
    private static Figure WithCaveats(Figure figure, IReadOnlyList<string> caveats)
    {
        if (caveats.Count == 0)
            return figure;
        var style = new TextStyle(7.5, Theme.Ink);
        var lines = TextFlow.Wrap(string.Join(' ', caveats), style, figure.Width);
        var room = (lines.Count + 0.5) * style.Leading;
        return figure with { Height = figure.Height + room, Draw = Draw };

        void Draw(Canvas canvas, Box box)
        {
            figure.Draw(canvas, box.Inset(0, 0, 0, room));
            foreach (var (index, line) in lines.Index())
                line.Draw(canvas, box.Left, box.Top + figure.Height + (index + 1.2) * style.Leading);
        }
    }
}
