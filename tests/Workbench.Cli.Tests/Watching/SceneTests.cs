using Workbench.Engine.Trials;
using Workbench.Watching;
using Workbench.Watching.Filming;
using Workbench.Watching.Pictures;

namespace Workbench.Cli.Tests.Watching;

public sealed class SceneTests
{
    [Fact]
    public void NoFeasibleBestPointIsDrawnInASlicesInfeasibleRegion()
    {
        const string Objective =
            """{ label: own, formula: "sum((x[i]-1)^2)", bounds: [-5, 5], constraints: ["sum(x[i]) <= 2"] }""";
        var manifest = Plans.Manifest("de/rand/1/bin, pso, cmaes", Objective, "budget: 9000", dimension: 10);
        var scene = SceneRecorder.Record(Plans.Of(manifest).Trials);
        var scale = new HeightScale(scene, false);

        // In the slice, x1 + x2 may be at most 2 less the other variables. A cell is 1/16 wide.
        var shots = scene
            .Films.SelectMany(film =>
                film.Frames.Select((_, index) => new Shot(scene, film, new Terrain(film.Landscape, scale), index))
            )
            .ToList();
        var misplaced = shots.FindAll(shot =>
            shot.Frame.Best is { Violation: 0 } best && best.X[..2].Sum() + shot.Film.Landscape.Through[2..].Sum() > 2.2
        );

        Assert.NotEmpty(misplaced);
        Assert.DoesNotContain(misplaced, shot => shot.IsShaded);
        Assert.All(scene.Films, film => Assert.True(shots.Last(shot => shot.Film == film).IsShaded));
    }

    [Fact]
    public void TheBestValueHasTheDigitsThatChange()
    {
        var film = SceneRecorder
            .Record(
                Plans.Of(Plans.Manifest("de/rand/1/bin", Plans.Formula("1000 + x1^2 + x2^2"), "budget: 1500")).Trials
            )
            .Films[0];

        var texts = film
            .Frames.DistinctBy(frame => frame.Best.Value)
            .Select(frame => SceneText.Best(film, frame))
            .ToList();

        Assert.True(texts.Count > 4);
        Assert.All(texts[1..], text => Assert.Matches(@"^best 1000\.\d*[1-9]|^best 100[1-9]", text));
        Assert.Equal(texts.Count, texts.Distinct().Count());
    }

    [Fact]
    public void RivalsStartAlikeOnOneSurface()
    {
        var scene = SceneRecorder.Record(
            new TrialChoice([], null, null, null, null).Among(
                Plans.Of(File.ReadAllText(Plans.Classroom("side-by-side")))
            )
        );
        Assert.Equal(3, scene.Films.Count);
        Assert.All(scene.Films, film => Assert.Equal(scene.Films[0].Frames[0].Members, film.Frames[0].Members));
        Assert.All(scene.Films, film => Assert.Same(scene.Films[0].Landscape, film.Landscape));
        Assert.Equal(new Spot(0.5, 0.5), scene.OptimumSpot);
    }

    [Theory]
    [InlineData("griewank", 2, true)]
    [InlineData("griewank", 1, true)]
    [InlineData("ackley", 2, true)]
    [InlineData("{id: ackley, bounds: [-5, 5]}", 2, false)]
    [InlineData("rastrigin", 2, false)]
    [InlineData("rosenbrock", 2, false)]
    [InlineData("{id: sphere, integers: [1, 2]}", 2, false)]
    public void OnlyRipplesTooFineToSeeGetACloseUp(string objective, int dimension, bool expected)
    {
        var trials = Plans.Of(Plans.Manifest("pso", objective, dimension: dimension)).Trials;
        Assert.Equal(expected, SceneRecorder.Record(trials, grid: 51).CloseUp is not null);
    }

    [Fact]
    public void ACloseUpShowsAFewOfGriewanksRipplesWithEachMarkInItsPlace()
    {
        var trials = Plans.Of(Plans.Manifest("de/rand/1/bin", "griewank", "budget: 3000")).Trials;
        var scene = SceneRecorder.Record(trials, grid: 51);
        var near = scene.CloseUp;
        Assert.Equal(new SceneAxis(0, -18.75, 18.75), near.Across);
        Assert.Equal(new Spot(0.5, 0.5), near.OptimumSpot);

        static double Griewank(double x, double y) =>
            1 + (x * x + y * y) / 4000 - Math.Cos(x) * Math.Cos(y / Math.Sqrt(2));
        Assert.Equal(Griewank(-18, -18.75), near.Films[0].Landscape.Values[1], 1e-12);
        var (spot, _, value, _) = near.Films[0].Frames[^1].Best;
        Assert.Equal(Griewank(37.5 * (spot.U - 0.5), 37.5 * (spot.V - 0.5)), value, 1e-9);

        static bool IsNear(Spot member) => Math.Max(Math.Abs(member.U - 0.5), Math.Abs(member.V - 0.5)) <= 1.0 / 64;
        Assert.Equal(
            scene.Films[0].Frames.Select(frame => frame.Members.Count(IsNear)),
            near.Films[0].Frames.Select(frame => frame.Members.Length)
        );
    }

    [Fact]
    public void ASliceGoesThroughEachAlgorithmsBestPoint()
    {
        var trials = Plans
            .Of(Plans.Manifest("de/rand/1/bin, pso", "{id: sphere, bounds: [-2, 6]}", dimension: 4))
            .Trials;
        var scene = SceneRecorder.Record(trials, axes: (3, 1), grid: 5);
        Assert.True(scene.IsSlice);
        foreach (var (trial, film) in trials.Zip(scene.Films))
        {
            var best = new TrialExecutor().Run(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed).BestPoint;
            Assert.Equal(best[0] * best[0] + best[2] * best[2] + 6 * 6 + 2 * 2, film.Landscape.Values[4], 1e-12);
            Assert.Equal(new Spot((best[3] + 2) / 8, (best[1] + 2) / 8), film.Frames[^1].Best.Spot);
            Assert.StartsWith("Slice at x1", SceneText.Slice(scene, film));
        }
    }

    [Theory]
    [InlineData("[1, 0, 0]", "[1, 2, 2]", 1, 2)]
    [InlineData("[1, 0, 3]", "[1, 2, 3]", 1, null)]
    public void FixedVariablesAreNotAxes(string lower, string upper, int across, int? along)
    {
        var scene = Record($"{{label: own, formula: x1 + x2 + x3, lower: {lower}, upper: {upper}}}");
        Assert.Equal((across, along, false), (scene.Across.Variable, scene.Along?.Variable, scene.IsSlice));
    }

    [Theory]
    [InlineData("x1^2 + x2^2 <= 4", 1 - Math.PI / 16)]
    [InlineData("1000*x1 <= 2000", 0.25)]
    [InlineData("x1^2 + x2^2 >= 9", 9 * Math.PI / 64)]
    public void TheShadedAreaIsTheInfeasibleOne(string constraint, double share)
    {
        var scene = Record(Plans.Formula("x1", $"constraints: [\"{constraint}\"]"));
        Assert.Equal(
            share,
            new Terrain(scene.Films[0].Landscape, new HeightScale(scene, false)).Infeasible.Sum(Isolines.Area),
            1e-3
        );
    }

    [Theory]
    [InlineData("sqrt(x1) + x2^2", "")]
    [InlineData("1/abs(x1*x2)", "")]
    [InlineData("x1^2 + x2^2 - 1000", "")]
    [InlineData("1e307*x1*x2", "")]
    [InlineData("1 + 1e-15*x1", "")]
    [InlineData("-exp(x1*x2)", "maximize: true")]
    [InlineData("7", "")]
    [InlineData("sqrt(-1 - x1^2)", "")]
    [InlineData("x1", "constraints: [x1 >= 9]")]
    public void HardSurfacesHaveOrderlyHeightsAndCanBeDrawn(string formula, string more)
    {
        var plan = Plans.Of(Plans.Manifest("de/rand/1/bin", Plans.Formula(formula, more), "stop: {generations: 1}"));
        var scene = SceneRecorder.Record(plan.Trials, grid: 21);
        var values = scene.Films[0].Landscape.Values;
        foreach (var scale in (HeightScale[])[new(scene, false), new(scene, true)])
        {
            Assert.Equal(values.Select(double.IsFinite), values.Select(value => scale.Of(value) is >= 0 and <= 1));
            var heights = values.Where(double.IsFinite).Order().Select(scale.Of).ToList();
            Assert.Equal(heights.Order(), heights);
            Assert.All(scale.Ticks, tick => Assert.InRange(tick.Position, -1e-9, 1 + 1e-9));
        }

        Assert.Contains("<script", SearchPage.Of(scene, null, plan.Experiment, "search.pdf"));
        using var file = new MemoryStream();
        new Snapshots(scene).Write(file, plan.Experiment);
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(file.ToArray());
        Assert.Equal(
            !values.All(double.IsFinite),
            pdf.GetPage(1).Text.Contains("no finite value", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void ALongRunIsThinnedButKeepsItsBeginningAndEnd()
    {
        var trials = Plans
            .Of(Plans.Manifest("{id: pso, parameters: {np: 4}}", "rastrigin", "stop: {generations: 50001}"))
            .Trials;
        var generations = SceneRecorder
            .Record(trials, grid: 5)
            .Films[0]
            .Frames.Select(frame => frame.Generation.Value)
            .ToList();
        Assert.InRange(generations.Count, FilmRecorder.MostFrames / 3, FilmRecorder.MostFrames);
        Assert.Equal(Enumerable.Range(0, 33).Select(k => (long)k), generations.Take(33));
        Assert.Equal(generations.Distinct().Order(), generations);
        Assert.Equal(50001, generations[^1]);
    }

    [Fact]
    [Slow]
    public void TheLargestPageStaysUnderFiveMegabytes()
    {
        var plan = Plans.Of(
            Plans.Manifest(
                "{id: de/rand/1/bin, parameters: {np: 300, f: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]}}",
                "{label: own, formula: x1*x2*x3, bounds: [-1, 1], constraints: [x1 <= 0.5]}",
                "stop: {generations: 398}",
                dimension: 3
            )
        );
        var scene = SceneRecorder.Record(plan.Trials, grid: SceneRecorder.FinestGrid);
        var page = SearchPage.Of(scene, null, plan.Experiment, "search.pdf");
        Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(page), 3_000_000, 4_999_999);
    }

    [Fact]
    public void SnapshotsRunFromTheFirstFrameToTheLastWithoutRepeats()
    {
        foreach (
            var (frames, count) in Enumerable
                .Range(1, 400)
                .SelectMany(frames => ((int, int)[])[(frames, 4), (frames, 6)])
        )
        {
            var chosen = Snapshots.Choose(frames, count);
            Assert.Equal((0, frames - 1, Math.Min(frames, count)), (chosen[0], chosen[^1], chosen.Distinct().Count()));
        }
    }

    private static Scene Record(string objective) =>
        SceneRecorder.Record(Plans.Of(Plans.Manifest("pso", objective)).Trials);
}
