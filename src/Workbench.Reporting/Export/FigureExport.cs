using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Pdf;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Sections;
using Workbench.Reporting.Sections.Speed;

namespace Workbench.Reporting.Export;

/// <summary>Each figure without its caption, in files of its own.</summary>
internal static class FigureExport
{
    public static void WriteVectors(Manuscript manuscript, FileSink files)
    {
        foreach (var (name, figure) in Files(manuscript))
        {
            files.Add(name + ".pdf", stream => PdfWriter.Write(figure, stream));
            files.Add(name + ".svg", SvgWriter.Write(figure));
        }
    }

    public static void WritePixels(Manuscript manuscript, FileSink files)
    {
        var figures = Files(manuscript).ToList();
        foreach (var (file, png) in figures.Zip(PngWriter.Of(figures.Select(file => file.Figure))))
            files.Add(file.Name + ".png", png);
    }

    private static IEnumerable<(string Name, Figure Figure)> Files(Manuscript manuscript)
    {
        var names = new FileNames();
        foreach (var exhibit in manuscript.Figures(withEachProblem: true))
        {
            var name = names.Next(exhibit);
            foreach (var (page, figure) in exhibit.Items.Index())
                yield return (FileNames.OfPage(name, page), WithCaveats(figure, exhibit.Caveats));
        }
    }

    // A figure travels without its caption, so they are printed below it.
    private static Figure WithCaveats(Figure figure, IReadOnlyList<string> caveats)
    {
        if (caveats.Count == 0)
            return figure;
        var style = Theme.Label;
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
