using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace Workbench.Reporting.Tests;

/// <summary>An article that inputs exports from folders of its own, compiled by pdflatex.</summary>
internal sealed record Article(string Log, string Labels, List<string> Pages, double SmallestFont)
{
    public string Text => string.Concat(Pages);

    /// <param name="folder">The article's.</param>
    /// <param name="documentClass">Such as "[journal]{IEEEtran}".</param>
    /// <param name="exports">Folders below the article's.</param>
    public static Article Of(string folder, string documentClass, params string[] exports)
    {
        var inputs = exports.SelectMany(
            export =>
                Regex.Matches(
                    File.ReadAllText(Path.Combine(folder, export, "tables.tex")),
                    @"\\input\{.*\}|\\clearpage"
                ),
            (export, line) => line.Value.Replace("{", $"{{{export}/")
        );
        File.WriteAllLines(
            Path.Combine(folder, "article.tex"),
            [
                $@"\documentclass{documentClass}\usepackage{{booktabs,graphicx}}\begin{{document}}",
                .. inputs,
                @"\end{document}",
            ]
        );
        File.Delete(Path.Combine(folder, "article.aux"));
        var log = Tools.Run(
            "pdflatex",
            folder,
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-no-shell-escape",
            "article.tex"
        );
        using var pdf = PdfDocument.Open(Path.Combine(folder, "article.pdf"));
        var pages = pdf.GetPages().ToList();
        var letters = pages.SelectMany(page => page.Letters).Where(letter => !string.IsNullOrWhiteSpace(letter.Value));

        return new(
            log,
            File.ReadAllText(Path.Combine(folder, "article.aux")),
            pages.ConvertAll(page => page.Text),
            letters.Min(letter => letter.PointSize) * 72.27 / 72
        );
    }

    public void AssertFit()
    {
        Assert.Empty(Regex.Matches(Log, "(Overfull|.*Float too large|.*Font Warning).*").Select(match => match.Value));
        Assert.InRange(SmallestFont, 6.995, 8.1);
    }
}
