using System.Globalization;
using Workbench.Engine.Trials;
using Workbench.Reporting.Formatting;
using Workbench.Watching;
using Workbench.Watching.Filming;
using Workbench.Watching.Pictures;

namespace Workbench.Cli.Tests.Watching;

[Slow]
public sealed class PageTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void EveryControlWorksOffline()
    {
        using var browser = new Browser();
        browser.Open(Page("controls", File.ReadAllText(Plans.Classroom("side-by-side"))));
        Assert.Equal(
            "de/rand/1/bin,ga-linear,pso-constriction",
            browser.Ask("[...document.querySelectorAll('.label')].map(label => label.textContent)")
        );
        Assert.StartsWith("Generation 0 ", browser.Text(".status"));

        void Changes(string name, string canvas, Action act, Action undo)
        {
            var before = browser.Pixels(canvas);
            act();
            Tool.WaitUntil(() => browser.Ask("view.isDragging") == "false");
            Assert.True(before != browser.Pixels(canvas), $"{name} changed nothing");
            browser.Photograph(name);
            undo();
            Assert.True(before == browser.Pixels(canvas), $"{name} was not undone");
        }

        // All panels follow the one that is handled.
        Changes(
            "rotate",
            "section:last-child .surface",
            () => browser.Drag(".surface", 170, -40),
            () => browser.Click("#reset")
        );
        Changes(
            "zoom",
            "section:last-child .surface",
            () => browser.Scroll(".surface", -200),
            () => browser.Click("#reset")
        );
        Changes("zoom-map", ".map", () => browser.Scroll(".map", -200), () => browser.Press("0"));
        Changes(
            "log",
            ".surface",
            () => browser.Click("[data-height=log]"),
            () => browser.Click("[data-height=linear]")
        );
        Changes("step", ".map", () => browser.Click("#forward"), () => browser.Press("ArrowLeft"));
        Changes("scrub", "#chart", () => browser.Click("#scrub", across: 0.25), () => browser.Press("Home"));
        Changes("scrub-chart", ".map", () => browser.Click("#chart", across: 0.5), () => browser.Press("Home"));

        browser.Click("#play");
        Tool.WaitUntil(() => !browser.Text(".status").StartsWith("Generation 0 ", StringComparison.Ordinal));
        Assert.Equal("Pause", browser.Text("#play"));
        browser.Press(" ");
        var paused = (browser.Text("#clock"), browser.Pixels(".map"));
        Thread.Sleep(500);
        Assert.Equal((paused, "Play"), ((browser.Text("#clock"), browser.Pixels(".map")), browser.Text("#play")));

        browser.Press("End");
        var trial = Plans.Of(File.ReadAllText(Plans.Classroom("side-by-side"))).Trials[0];
        var best = new TrialExecutor().Run(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed).Best;
        Assert.Equal($"Generation 50 · best {NumberText.Significant(best, 4)} · ended", browser.Text(".status"));
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public void ThePageFollowsTheSearchIntoTheCloseUpUntilTheUserChooses()
    {
        using var browser = new Browser();
        browser.Open(Page("ripples", Plans.Manifest("de/rand/1/bin", "griewank", "budget: 3000")));
        (string Button, int Map) Shown()
        {
            var map = browser.Pixels(".map");
            return (browser.Text("[data-region][aria-pressed=true]"), map);
        }

        Assert.Equal("Whole box", Shown().Button);
        browser.Press("End");
        var near = Shown();
        Assert.Equal("Close-up", near.Button);
        browser.Photograph("close-up");
        browser.Click("[data-region=whole]");
        Assert.Equal("Whole box", Shown().Button);
        Assert.NotEqual(near.Map, Shown().Map);
        browser.Click("#reset");
        Assert.Equal(near, Shown());
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public void HardCasesAreDrawnAndLabelsStayText()
    {
        const string Label = "</script><b>A & B</b> /*data*/ ü";
        using var browser = new Browser();
        double Share(string colour) =>
            double.Parse(
                browser.Ask(
                    $$"""
                    (map => map.getContext("2d").getImageData(0, 0, map.width, map.height).data.filter((_, k, all) =>
                      k % 4 === 0 && all[k + 3] > 0 && `${all[k]},${all[k + 1]},${all[k + 2]}` === "{{colour}}")
                      .length / (sharpness() * panels[0].mapArea.side) ** 2)(panels[0].map)
                    """
                ),
                CultureInfo.InvariantCulture
            );

        browser.Open(
            Page(
                "gaps",
                Plans.Manifest(
                    $"{{id: pso, label: \"{Label}\"}}",
                    Plans.Formula("sqrt(x1 + 2) + x2^2", "constraints: [x1 + x2 <= 2]")
                )
            )
        );
        Assert.Equal((Label, "0"), (browser.Text(".label"), browser.Ask("document.querySelectorAll('b').length")));
        browser.Photograph("gaps");

        // The ground is measured bare, as members cover some of it.
        browser.Ask(
            "drawMap(panels[0].map, regions.whole.landscapes[0], { members: [], path: [], count: 0 }, view).side"
        );
        Assert.InRange(Share($"{Palette.NoValue.Red},{Palette.NoValue.Green},{Palette.NoValue.Blue}"), 0.23, 0.26);

        (string Name, string Manifest, string Shown)[] cases =
        [
            (
                "slice",
                Plans.Manifest("de/rand/1/bin, cmaes", "rosenbrock", "budget: 60000", dimension: 10),
                "Slice at x3"
            ),
            ("one-variable", Plans.Manifest("pso, random", "rastrigin", dimension: 1), "Only x1 varies"),
            (
                "maximum",
                Plans.Manifest(
                    "ga-real",
                    Plans.Formula("sin(x1)*cos(x2) - x1^2/9", "maximize: true, constraints: [x1^2 + x2^2 == 4]")
                ),
                "maximised"
            ),
            ("nothing", Plans.Manifest("pso", Plans.Formula("sqrt(-1 - x1^2)")), "The trial failed"),
            ("one-frame", Plans.Manifest("pso", Plans.Formula("7"), "budget: 5"), "5 of 5 evaluations"),
        ];
        foreach (var (name, manifest, shown) in cases)
        {
            browser.Open(Page(name, manifest));
            browser.Click("#scrub", across: 0.2);
            Assert.Contains(shown, browser.Ask("document.body.innerText"));
            browser.Photograph(name);
        }
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public void ThePageFitsSmallWindowsKeepsItsKeysAndSavesAPicture()
    {
        using var browser = new Browser();
        browser.Resize(1280, 720);
        browser.Open(Page("fit", File.ReadAllText(Plans.Classroom("side-by-side"))));
        string Edge(string selector, string side) =>
            $"document.querySelector('{selector}').getBoundingClientRect().{side}";
        Assert.Equal("true", browser.Ask($"{Edge(".map", "bottom")} <= {Edge("footer", "top")}"));
        Assert.Contains("np", browser.Text(".parameters"));
        Assert.Matches(@"^Best point: \(\S+, \S+\)$", browser.Text(".point"));

        foreach (var control in (string[])["#speed", "#scrub", "[data-view=both]"])
        {
            browser.Click(control);
            browser.Press("Home");
            browser.Press("ArrowRight");
            Assert.Equal("1", browser.Ask("player.time"));
            browser.Press(" ");
            Assert.Equal("Pause", browser.Text("#play"));
        }

        browser.Press("End");
        browser.SaveTo(folder.Root);
        browser.Click("#save");
        Tool.WaitUntil(() => Directory.GetFiles(folder.Root, "fit-*.png").Length == 1);
        Assert.Equal("fit.pdf", browser.Ask("document.getElementById('pdf').getAttribute('href')"));

        browser.Resize(390, 720);
        Assert.Equal("true", browser.Ask($"{Edge("#play", "bottom")} <= 720"));
        browser.Swipe(".surface", 200);
        Tool.WaitUntil(() => browser.Ask("scrollY > 100") == "true");
    }

    [Theory]
    [InlineData("rosenbrock")]
    [InlineData("griewank")]
    public void ZoomingKeepsTheBestPointAndCountsTheMembersOutOfView(string objective)
    {
        using var browser = new Browser();
        browser.Open(Page("zoom", Plans.Manifest("de/rand/1/bin", objective, "budget: 3000")));
        string Shows(string canvas) =>
            browser.Ask(
                $$"""
                (c => c.getContext("2d").getImageData(0, 0, c.width, c.height).data.some((red, k, all) => k % 4 === 0
                  && `${red},${all[k + 1]},${all[k + 2]}` === String(channels(scene.colours.best)))
                )(panels[0].{{canvas}})
                """
            );

        for (var times = 0; times < 5; times++)
            browser.Press("+");
        Assert.Matches(@"^\d+ of \d+ members out of view$", browser.Ask("panels[0].map.ariaDescription"));
        browser.Press("End");

        Assert.Equal(("true", "true"), (Shows("surface"), Shows("map")));
        browser.Photograph($"zoom-{objective}");
        Assert.Empty(browser.Complaints);
    }

    public void Dispose() => folder.Dispose();

    private string Page(string name, string manifest)
    {
        var plan = Plans.Of(manifest);
        var scene = SceneRecorder.Record(new TrialChoice([], null, null, null, null).Among(plan));
        return folder.Write(name + ".html", SearchPage.Of(scene, null, plan.Experiment, name + ".pdf"));
    }
}
