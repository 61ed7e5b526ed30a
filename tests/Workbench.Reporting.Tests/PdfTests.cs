using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Outline;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Export;

namespace Workbench.Reporting.Tests;

public sealed class PdfTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Qpdf_accepts_the_file_and_lists_its_attachments()
    {
        var path = Write(
            Scenarios.Changed(Scenarios.All["awkward labels"](), experiment =>
                experiment with
                {
                    Name = "μ < (λ & \\ </x:xmpmeta>",
                }
            )
        );
        Assert.Contains("No syntax or stream encoding errors", Tools.Run("qpdf", folder.Root, "--check", path));
        // Only this unpacks the fonts, and it ends with 3 if one lacks its checksum.
        Tools.Run("qpdf", folder.Root, "--qdf", path, "plain.pdf");
        Assert.Equal(
            ["experiment.json", "manifest.yaml", "references.bib", "trials.csv"],
            Tools
                .Run("qpdf", folder.Root, "--list-attachments", path)
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split(' ')[0])
        );
        using var pdf = PdfDocument.Open(path);
        Assert.Equal("μ < (λ & \\ </x:xmpmeta>", pdf.Information.Title);
    }

    [Fact]
    public void The_attachments_are_the_manifest_the_experiment_and_the_trials()
    {
        var results = Scenarios.All["two on one problem"]();
        using var pdf = PdfDocument.Open(Write(results));
        Assert.True(pdf.Advanced.TryGetEmbeddedFiles(out var files));
        var text = files.ToDictionary(file => file.Name, file => Encoding.UTF8.GetString(file.Bytes));
        Assert.Equal("name: μ\r\n", text["manifest.yaml"]);
        Assert.Equal(results.Experiment.Plugins, ExperimentJson.Read(text["experiment.json"]).Plugins);
        Assert.Equal(Encoding.UTF8.GetString(CsvFiles.TrialsCsv(ExperimentAnalysis.Of(results))), text["trials.csv"]);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("cs-CZ")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_same_results_are_the_same_bytes_in_any_culture(string culture)
    {
        byte[] Bytes() => File.ReadAllBytes(Write(Scenarios.All["extremes"]()));
        Assert.Equal(Tools.Under("", Bytes), Tools.Under(culture, Bytes));
    }

    [Fact]
    public void Links_and_bookmarks_lead_to_the_pages_of_their_headings()
    {
        using var pdf = PdfDocument.Open(Write(Scenarios.All["imported"]()));
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        var entries = bookmarks.GetNodes().OfType<DocumentBookmarkNode>().ToList();
        Assert.Contains(entries, entry => entry is { Title: "suite/f3", Level: 1 });
        Assert.All(entries, entry => Assert.Contains(entry.Title, pdf.GetPage(entry.PageNumber).Text));

        var links = pdf.GetPage(1).GetAnnotations().Select(link => ((GoToAction)link.Action).Destination.PageNumber);
        var contents = entries.Where(entry => entry.Level == 0).Select(entry => entry.PageNumber).ToList();
        Assert.Equal(contents, links.TakeLast(contents.Count));

        // The others are the squares of the map, which lead to their problems.
        var problems = entries.Where(entry =>
            entry.Level == 1 && entry.Title.StartsWith("suite/", StringComparison.Ordinal)
        );
        Assert.Equal(
            problems.Select(entry => entry.PageNumber).ToHashSet(),
            links.SkipLast(contents.Count).ToHashSet()
        );

        Assert.All(pdf.GetPages(), page => Assert.EndsWith($"{page.Number} of {pdf.NumberOfPages}", page.Text));
        Assert.All(pdf.GetPages(), page => Assert.Empty(page.GetImages()));
    }

    [Fact]
    public void The_manifest_sets_title_authors_paper_and_sections()
    {
        var options = new ReportOptions
        {
            Title = "Chosen",
            Authors = ["One", "Two"],
            Paper = PaperSize.Letter,
            Sections = ["setup", "snapshots", "ranking"],
        };
        var extras = new ReportExtras { Sections = [new("snapshots", "Snapshots", [new Paragraph("Extra.")])] };
        using var pdf = PdfDocument.Open(
            Write(
                Scenarios.Changed(Scenarios.All["extremes"](), experiment => experiment with { Report = options }),
                extras
            )
        );
        Assert.Equal(
            ("Chosen", "One, Two", 612, 792),
            (pdf.Information.Title, pdf.Information.Author, pdf.GetPage(1).Width, pdf.GetPage(1).Height)
        );
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(
            ["Warnings and failures", "Ranking across problems", "Snapshots", "Set-up"],
            bookmarks.Roots.Select(root => root.Title)
        );
    }

    private string Write(ResultSet results, ReportExtras extras = null)
    {
        using var file = File.Create(folder.PathOf("report.pdf"));
        Report.Write(ExperimentAnalysis.Of(results), file, extras);
        return folder.PathOf("report.pdf");
    }
}
