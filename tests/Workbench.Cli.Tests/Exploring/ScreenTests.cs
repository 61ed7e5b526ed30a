using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using Workbench.Reporting.Exhibits;

namespace Workbench.Cli.Tests.Exploring;

/// <summary>What the page shows and gives away is what <c>report</c> and <c>export</c> write.</summary>
[Slow]
[Collection(nameof(ExploredStudy))]
public sealed class ScreenTests(ExploredStudy study)
{
    private const string Problem = "?problem=bbob/f3&dimension=5";

    private readonly Served served = study.Served;
    private readonly Tool tool = study.Tool;

    [Fact]
    public void A_view_has_the_headline_and_the_numbers_of_its_report()
    {
        const string View =
            "?algorithms=mine&algorithms=pso&objectives=group:separable&dimensions=5&at=50%25&candidate=pso";
        tool.Run(
                "report",
                "all",
                "--algorithms=mine,pso",
                "--objectives=group:separable",
                "--dimensions=5",
                "--at=50%",
                "--candidate=pso",
                "--out=view"
            )
            .Expect(0);

        // Another view first, since views share their speed-ups.
        served.Bytes("screen?candidate=pso");
        var headline = Regex.Match(served.Html("screen" + View), "<p class=\"headline\">(.*?)</p>").Groups[1].Value;
        using var files = new ZipArchive(new MemoryStream(served.Bytes($"download{View}&format=csv")));
        using var pdf = PdfDocument.Open(served.Bytes($"download{View}&format=pdf"));
        using var report = PdfDocument.Open(tool.Folder.PathOf("view/report.pdf"));

        Assert.Contains("PSO ends", Served.WordsOf(headline).Trim());
        Assert.Contains(Squeezed(Served.WordsOf(headline)), Squeezed(report.GetPage(1).Text));
        Assert.Equal(report.GetPage(1).Text, pdf.GetPage(1).Text);
        foreach (var name in (string[])["summary.csv", "ranks.csv", "speedups.csv"])
            Assert.Equal(tool.Read($"view/{name}"), new StreamReader(files.GetEntry(name).Open()).ReadToEnd());

        static string Squeezed(string text) => Regex.Replace(text, @"\s", "");
    }

    [Fact]
    public void One_problem_has_the_candidate_with_its_parent_its_ablated_form_and_its_earlier_version()
    {
        var html = served.Html("screen" + Problem);

        var names = Regex
            .Matches(html, "data-key=\"([^\"]*)\"")
            .Select(each => WebUtility.HtmlDecode(each.Groups[1].Value))
            .Distinct();
        Assert.Collection(
            names,
            name => Assert.Equal("mine", name),
            name => Assert.Equal("JADE", name),
            name => Assert.Matches("^mine .*np", name),
            name => Assert.Equal("mine version 1", name)
        );
        Assert.All(["Convergence", "Box plots", "Diversity", "Parameter "], title =>
            Assert.Contains($"<h3>{title}", html)
        );
    }

    [Fact]
    public void The_lines_of_the_manifest_export_what_was_downloaded()
    {
        const string Shown = Problem + "&hide=JADE&at=500";
        var lines = Regex.Matches(served.Html("screen" + Shown), "<pre>(.*?)</pre>", RegexOptions.Singleline);
        tool.Write("lines.yaml", WebUtility.HtmlDecode(lines[0].Groups[1].Value));

        tool.Run("export", "all", "--manifest=lines.yaml", "--format=figures", "--out=lines").Expect(0);

        var svg = served.Html($"download{Shown}&card=runs-f3-5d&format=svg");
        Assert.Equal(tool.Read("lines/runs-f3-5d.svg"), svg);
        Assert.Contains("mine version 1", svg);
        Assert.DoesNotContain("JADE", svg);
    }

    [Theory]
    [InlineData("ranking", "latex", "\\toprule")]
    [InlineData("ranking", "docx", "word/document.xml")]
    [InlineData("ranking", "xlsx", "xl/workbook.xml")]
    [InlineData("ranking", "csv", "JADE,")]
    [InlineData("wins", "pdf", "%PDF")]
    [InlineData("wins", "png", "PNG")]
    [InlineData("wins", "latex", "wins.pdf")]
    [InlineData("wins", "docx", "word/document.xml")]
    public void A_card_downloads_in_each_format(string card, string format, string sign) =>
        Assert.Contains(sign, served.Html($"download?card={card}&format={format}"));

    [Fact]
    public void Every_table_and_figure_is_shown_or_explained_and_labels_stay_text()
    {
        var queries = TableKinds
            .All.Select(kind => $"?table={kind.Name}")
            .Concat(FigureKinds.All.Select(kind => $"?figure={kind.Name}"));

        Assert.All(queries, query =>
        {
            var html = served.Html($"screen{query}&objectives=f1-f3");
            Assert.Matches("<table|<figure|Nothing to show", html);
            Assert.DoesNotContain("<img", html);
        });
    }

    [Theory]
    [InlineData("?algorithms=", "Nothing is chosen")]
    [InlineData("?algorithms=<b>gone", "'<b>gone'")]
    [InlineData("?at=soon", "This view cannot be shown")]
    [InlineData("?problem=nowhere", "'nowhere'")]
    [InlineData("?table=none", "none is called 'none'")]
    public void An_address_that_shows_nothing_says_why(string query, string reason) =>
        Assert.Contains(reason, served.Text(query));
}
