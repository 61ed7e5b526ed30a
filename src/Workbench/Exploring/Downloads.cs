using System.IO.Compression;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Exporting;
using Workbench.Loading;
using Workbench.Reporting;
using Workbench.Reporting.Export;
using Workbench.Reporting.Export.Word;
using Workbench.Reporting.Html;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>A file for the browser to save.</summary>
internal sealed record Download(string Name, byte[] Bytes);

/// <summary>What the page gives to take away. The writers are those of <c>export</c>.</summary>
internal static class Downloads
{
    /// <summary>Each with what its button says.</summary>
    public static (string Format, string Title)[] OfTables { get; } =
    [("latex", "LaTeX"), ("docx", "Word"), ("xlsx", "Excel"), ("csv", "CSV")];

    public static (string Format, string Title)[] OfFigures { get; } =
    [("pdf", "PDF"), ("svg", "SVG"), ("png", "PNG"), ("latex", "LaTeX"), ("docx", "Word")];

    public static (string Format, string Title)[] OfViews { get; } =
    [("pdf", "Report as PDF"), ("html", "Report as HTML"), ("csv", "Results as CSV")];

    /// <param name="formats">Those to offer.</param>
    /// <param name="query">Says what is downloaded.</param>
    public static IEnumerable<Markup> Links((string Format, string Title)[] formats, string query) =>
        formats.Select(each =>
            Markup.Of(
                $"""<a class="button" download href="download{query}&amp;format={each.Format}">{each.Title}</a>"""
            )
        );

    /// <exception cref="InputException">There is no such format, or nothing to show.</exception>
    public static Download Of(Card card, string format, Snapshot snapshot)
    {
        ExhibitEntry[] entries = [card.Entry];
        var paper = snapshot.Manifest.Paper with
        {
            Tables = card.IsTable ? entries : [],
            Figures = card.IsTable ? [] : entries,
        };
        var source = new ExportSource(snapshot.Results, card.View, new Definition { Paper = paper })
        {
            HasMethods = false,
        };
        var files = new Files();
        Action write = (format, card.IsTable) switch
        {
            ("latex", _) => () => LatexExport.Write(source.Document(PageStyle.AnyArticle), files),
            ("docx", _) => () => WordExport.Write(source.Pieces(), files),
            ("xlsx", true) => () => ExcelExport.Write(source.Pieces(), files),
            ("csv", true) => () => TableCsv.Write(source.Pieces(), files),
            ("png", false) => () => FigureExport.WritePixels(source.Pieces(), files),
            ("pdf" or "svg", false) => () => FigureExport.WriteVectors(source.Pieces(), files),
            _ => throw Unknown(format),
        };
        write();
        return Packed(
            card.Name,
            files.All.FindAll(file => format == "latex" || file.Name.EndsWith(format, StringComparison.Ordinal))
        );
    }

    /// <exception cref="InputException">There is no such format.</exception>
    public static Download Of(View view, string format, Snapshot snapshot)
    {
        var analysis = snapshot.Results.AnalysisOf(view);
        var files = new Files();
        if (format == "pdf")
            files.Add(RunFolder.ReportName, stream => Report.Write(analysis, stream));
        else if (format == "html")
            files.Add(HtmlReport.FileName, HtmlReport.Of(Report.Compose(analysis)));
        else if (format == "csv")
            CsvFiles.Write(analysis, files);
        else
            throw Unknown(format);
        return Packed(new FileNames().Next($"{analysis.Experiment.Name} {view.Name}"), files.All);
    }

    private static InputException Unknown(string format) =>
        new(null, null, $"format: this cannot be had as {Spelling.Quote(format)}");

    private static Download Packed(string name, List<Download> files)
    {
        if (files is [var only])
            return only with { Name = name + Path.GetExtension(only.Name) };

        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = archive.CreateEntry(file.Name).Open();
                entry.Write(file.Bytes);
            }
        }

        return new(name + ".zip", bytes.ToArray());
    }

    private sealed class Files : FileSink
    {
        public List<Download> All { get; } = [];

        public override void Add(string name, Action<Stream> write)
        {
            using var bytes = new MemoryStream();
            write(bytes);
            All.Add(new(name, bytes.ToArray()));
        }
    }
}
