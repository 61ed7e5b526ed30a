using Workbench.Cli.Tests.Watching;

namespace Workbench.Cli.Tests.Exploring;

/// <summary>The page and the exported report, in Chromium.</summary>
[Slow]
[Collection(nameof(ExploredStudy))]
public sealed class BrowserTests(ExploredStudy study) : IDisposable
{
    private readonly Browser browser = new();

    [Fact]
    public void A_reader_chooses_a_view_opens_a_problem_hides_a_curve_and_goes_back()
    {
        var address = study.Served.Address.AbsoluteUri;
        browser.Open(address);
        Await("4 algorithms · 12 problems");
        Assert.Contains(ExploredStudy.Markup, browser.Text("main table"));
        browser.Photograph("overview");

        browser.Click("[name=dimensions]");
        Await("4 algorithms · 6 problems");
        Assert.Equal("?dimensions=5", browser.Ask("location.search"));
        Assert.Equal("dimensions", browser.Ask("document.activeElement.name"));

        // The map is used by its keys alone.
        browser.Ask("document.querySelector('figure svg[tabindex]').focus()");
        browser.Press("ArrowRight");
        Assert.Contains("of pairs of runs", browser.Text("#tip"));
        browser.Press("Enter");
        Await("Box plots");
        browser.Click("figure [data-hint]:nth-last-of-type(9)");
        Assert.Matches(@"Evaluations: \d.*mine\d", browser.Text("#tip"));

        const string Shown = "[...document.querySelectorAll('[data-series=JADE]:not(.off)')].length";
        Assert.NotEqual("0", browser.Ask(Shown));
        browser.Click("[data-key=JADE]");
        Await("Box plots");
        Assert.Equal("0", browser.Ask(Shown));
        browser.Photograph("problem");

        browser.Ask("history.go(-2)");
        Await("4 algorithms · 12 problems");
        browser.Resize(390, 720);
        Tool.WaitUntil(() => browser.Ask("document.documentElement.scrollWidth <= innerWidth") == "true");
        Assert.Equal("0", browser.Ask("document.images.length"));
        Assert.All(browser.Complaints, request => Assert.StartsWith(address, request));
    }

    [Fact]
    public void The_page_says_when_its_server_has_ended()
    {
        using (var served = new Served(study.Tool, "all"))
        {
            browser.Open(served.Address.AbsoluteUri);
            Await("Ranking");
        }

        Await("Workbench does not answer");
        browser.Photograph("failed");
    }

    [Fact]
    public void The_report_is_one_file_that_needs_no_server()
    {
        study.Tool.Run("export", "all", "--format=html", "--out=html").Expect(0);

        browser.Open(study.Tool.Folder.PathOf("html/report.html"));

        Assert.Contains(ExploredStudy.Markup, browser.Text("table"));
        Assert.Equal(Served.WordsOf(browser.Ask("document.querySelector('.headline').innerHTML")).Trim(), Headline());
        Assert.Equal("0,0", browser.Ask("[document.images.length, document.scripts.length]"));
        Assert.Equal(
            "",
            browser.Ask(
                "[...document.querySelectorAll('a[href^=\"#\"]')].map(a => "
                    + "a.getAttribute('href').slice(1)).filter(id => !document.getElementById(id))"
            )
        );
        Assert.All(browser.Complaints, request => Assert.StartsWith("data:", request));
        browser.Photograph("report");

        string Headline() =>
            Served.WordsOf(study.Served.Html("screen").Split("<p class=\"headline\">")[1].Split("</p>")[0]).Trim();
    }

    public void Dispose() => browser.Dispose();

    private void Await(string words) =>
        Tool.WaitUntil(() =>
            browser
                .Ask("document.body.ariaBusy === 'false' && document.body.innerText.replace(/\\s+/g, ' ')")
                .Contains(words)
        );
}
