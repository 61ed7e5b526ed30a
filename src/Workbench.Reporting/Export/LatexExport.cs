using System.Security.Cryptography;
using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Pdf;
using Workbench.Reporting.Prose;
using Workbench.Reporting.References;
using Workbench.Reporting.Sections.Setup;
using static Workbench.Reporting.Export.LatexText;

namespace Workbench.Reporting.Export;

/// <summary>What goes into a paper, a file each, and tables.tex, a document that inputs them all.</summary>
internal static class LatexExport
{
    public static void Write(Manuscript manuscript, FileSink files)
    {
        var names = new FileNames(asciiOnly: true);
        var floats = new LatexFloats(manuscript.Style, KeyOf(manuscript.Key));
        List<string> inputs = [];
        if (manuscript.Methods.Count > 0)
            Input("methods", Methods(manuscript.Methods));

        foreach (var table in manuscript.Tables())
        {
            var name = names.Next(table);
            Input(name, floats.Of(table with { Name = name }));
        }

        var tables = inputs.ToHashSet();
        foreach (var figure in manuscript.Figures())
        {
            // A table and a figure of one thing, such as the speed-ups, have one name.
            var isShared = tables.Contains(new FileNames(asciiOnly: true).Next(figure));
            var name = names.Next(isShared ? figure with { Name = $"{figure.Name}-figure" } : figure);
            foreach (var (page, item) in figure.Items.Index())
                files.Add(FileNames.OfPage(name, page) + ".pdf", stream => PdfWriter.Write(item, stream));
            Input(name, floats.Of(figure with { Name = name }));
        }

        if (manuscript.Works is { Count: > 0 } works)
        {
            files.Add(ReferenceList.FileName, Bibliography.Bibtex(works));
            var items = works.Select(work => $"\\bibitem{{{work.Key}}} {Escape(work.Text)}\n");
            Input("references", $"\\begin{{thebibliography}}{{99}}\n{string.Concat(items)}\\end{{thebibliography}}\n");
        }

        if (manuscript.HasMethods)
            files.Add("tables.tex", Document(inputs, manuscript.Style));

        void Input(string name, string text)
        {
            inputs.Add(name);
            files.Add(name + ".tex", text);
        }
    }

    // A name in another script has no letters that a label may hold.
    private static string KeyOf(string name)
    {
        var plain = new FileNames(asciiOnly: true).Next(name);
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, 2);
        return plain.Length > 0 && plain == new FileNames().Next(name) ? plain : plain + hash;
    }

    private static string Methods(IEnumerable<Method> methods)
    {
        var sentences = methods.Select(method =>
            method.Cited(Breakable, keys => $@"~\cite{{{string.Join(',', keys)}}}")
        );
        return $"% Cites the works of references.bib, or of references.tex\n\\begin{{sloppypar}}\n"
            + $"{string.Join('\n', sentences)}\n\\end{{sloppypar}}\n";
    }

    // LaTeX can hold back only so many floats.
    private static string Document(List<string> inputs, PageStyle style) =>
        string.Join(
            '\n',
            [
                $@"\documentclass[a4paper{(style.Layout == PageLayout.TwoColumn ? ",twocolumn" : "")}]{{article}}",
                @"\usepackage{booktabs,graphicx}",
                $@"\setlength{{\textwidth}}{{{Length(style.TextWidth)}}}",
                $@"\setlength{{\textheight}}{{{Length(style.TextHeight)}}}",
                @"\setlength{\oddsidemargin}{\dimexpr(\paperwidth-\textwidth)/2-1in}\setlength{\topmargin}{-0.5in}",
                @"\begin{document}",
                .. inputs.Select((name, i) => $@"\input{{{name}}}" + (i % 6 == 5 ? "\n\\clearpage" : "")),
                @"\end{document}",
                "",
            ]
        );
}
