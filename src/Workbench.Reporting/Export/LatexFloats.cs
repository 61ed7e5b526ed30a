using Workbench.Core.Records;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Fitting;
using static Workbench.Reporting.Export.LatexText;

namespace Workbench.Reporting.Export;

/// <summary>Tables and figures as LaTeX floats, which need booktabs and graphicx. Nothing is scaled.</summary>
/// <param name="style">The article's pages.</param>
/// <param name="key">What every label has between its kind and its name.</param>
internal sealed class LatexFloats(PageStyle style, string key)
{
    /// <summary>An article with one column may be set in two after all, and this is the narrowest then.</summary>
    private const double NarrowestColumn = 221;

    // LaTeX tells an input file its folder, so the article may be anywhere.
    private const string Folder =
        @"\providecommand*{\CurrentFilePath}{}\edef\here{\if\relax\CurrentFilePath\relax\else\CurrentFilePath/\fi}";

    public string Of(Exhibit<Table> exhibit)
    {
        List<string> lines = [@"% Needs \usepackage{booktabs,graphicx}"];
        foreach (var (number, table) in exhibit.Items.Index())
        {
            var fitted = TableFitter.Fit(table, style, exhibit.Breadth);
            var width = style.Layout == PageLayout.TwoColumn ? fitted.Width : fitted.Parts.Max(part => part.Width);
            foreach (var (page, parts) in fitted.Pages.Index())
            {
                var notes = page == fitted.Pages.Count - 1 ? table.Notes : "";
                IEnumerable<string> body =
                [
                    .. Caption("table", table.Caption!, Label("tab", exhibit.Name, number), page),
                    .. LatexTabular.Of(parts, fitted.Width, notes),
                ];
                var isWide = fitted.IsTurned || IsWide(width);
                lines.AddRange(Float("table", isWide, fitted.IsTurned ? Turned(body, fitted.Width) : body));
            }
        }

        return string.Join('\n', lines) + "\n";
    }

    /// <summary>Each of its items is in a PDF of its own, beside this file.</summary>
    public string Of(Exhibit<Figure> exhibit)
    {
        List<string> lines = [@"% Needs \usepackage{graphicx}"];
        var number = -1;
        var page = 0;
        foreach (var (index, figure) in exhibit.Items.Index())
        {
            number += figure.Continues ? 0 : 1;
            page = figure.Continues ? page + 1 : 0;

            // LaTeX keeps the order of floats only among those of one width.
            var isWide = IsWide(exhibit.Items.Max(item => item.Alone.Width));
            string[] body =
            [
                Folder,
                $@"\includegraphics{{\here {FileNames.OfPage(exhibit.Name, index)}.pdf}}",
                .. Caption("figure", figure.Caption.ToString(), Label("fig", exhibit.Name, number), page),
            ];
            lines.AddRange(Float("figure", isWide, body));
        }

        return string.Join('\n', lines) + "\n";
    }

    private bool IsWide(double width) =>
        width > (style.Layout == PageLayout.TwoColumn ? style.ColumnWidth + 0.01 : NarrowestColumn);

    private string Label(string kind, string name, int number) =>
        $"{kind}:{key}:{name}{(number == 0 ? "" : $":{Whole(number + 1)}")}";

    private static IEnumerable<string> Float(string kind, bool isWide, IEnumerable<string> body)
    {
        var environment = isWide ? $"{kind}*" : kind;
        return
        [
            $@"\begin{{{environment}}}[!tp]",
            @"\centering\sloppy\linespread{1}\selectfont",
            .. body,
            $@"\end{{{environment}}}",
        ];
    }

    private static IEnumerable<string> Turned(IEnumerable<string> body, double length) =>
        [$@"\rotatebox{{90}}{{\begin{{minipage}}{{{Length(length - 2)}}}\centering", .. body, @"\end{minipage}}"];

    // A class's small capitals would be under 7 points. A later page keeps its number, but needs its own hyperlink.
    private static IEnumerable<string> Caption(string counter, string caption, string label, int page) =>
        page == 0
            ? [$@"\caption{{\upshape {Breakable(caption)}}}", $@"\label{{{label}}}"]
            :
            [
                $@"\addtocounter{{{counter}}}{{-1}}\def\theH{counter}{{\arabic{{{counter}}}.{Whole(page)}}}",
                @"\caption[]{\upshape Continued.}",
            ];
}
