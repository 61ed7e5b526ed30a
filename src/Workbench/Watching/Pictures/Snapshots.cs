using Workbench.Core.Records;
using Workbench.Reporting;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Pdf;
using Workbench.Reporting.Plotting;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>A scene in print: as a document of its own, or as a part of a report.</summary>
internal sealed class Snapshots(Scene scene, bool? logHeight = null)
{
    private const double TitleHeight = 11;

    private readonly HeightScale scale = new(scene, logHeight);
    private readonly Dictionary<Landscape, Terrain> terrains = [];

    private Snapshots? Nearer => field ??= scene.CloseUp is { } part ? new Snapshots(part, logHeight) : null;

    /// <summary>The report's section. The note says what was left out, if anything.</summary>
    public static Section Section(IEnumerable<Scene> scenes, string? note) =>
        new(
            "snapshots",
            "Snapshots of the search",
            [
                new Paragraph(
                    "Each figure replays one run, with the numbers that it has in this report: "
                        + "above in 3-D, where a hollow member "
                        + "lies behind a ridge, and below as a contour map. "
                        + "One run shows how an algorithm moves, not how well it does on the whole."
                ),
                .. note is null ? [] : (Block[])[new Paragraph(note, ParagraphKind.Note)],
                .. scenes.SelectMany(scene => new Snapshots(scene).Strips()),
            ]
        );

    public void Write(Stream stream, Experiment experiment)
    {
        var document = new Document(
            SceneText.Title(scene),
            [.. Overview(experiment), .. scene.Films.SelectMany(PagesOf)]
        )
        {
            Authors = experiment.Report.Authors,
            Paper = experiment.Report.Paper,
        };
        PdfWriter.Write(document, stream);
    }

    /// <summary>Frames from the first to the last, closer together early on, when a population changes most.</summary>
    public static List<int> Choose(int frames, int count)
    {
        List<int> chosen = [0];
        for (var k = 1; k < Math.Min(count, frames); k++)
        {
            var wanted = (int)Math.Round((frames - 1) * (Math.Pow(30, k / (count - 1.0)) - 1) / 29);
            chosen.Add(frames <= count ? k : Math.Max(chosen[^1] + 1, wanted));
        }
        return chosen;
    }

    /// <summary>
    /// The first frame with half of the members in the close-up, or else with the best point; null if there is none.
    /// </summary>
    public static int? Arrival(Film whole, Film near)
    {
        var frames = whole.Frames.Zip(near.Frames).ToList();
        var index = frames.FindIndex(pair => 2 * pair.Second.Members.Length >= Math.Max(1, pair.First.Members.Length));
        if (index < 0)
            index = frames.FindIndex(pair => pair.Second.Best is { Spot.IsInView: true });
        return index < 0 ? null : index;
    }

    private IEnumerable<Block> Overview(Experiment experiment)
    {
        var first = scene.Films[0];
        var progress = new Progress(scene);
        yield return new TitleBlock(
            SceneText.Title(scene),
            string.Join(", ", experiment.Report.Authors),
            $"{experiment.Name}: {SceneText.Trial(scene)}"
        );
        foreach (var note in SceneText.Notes(scene))
            yield return new Paragraph(note, ParagraphKind.Note);
        yield return Landscape(
            ShotOf(first, 0),
            $"The landscape, with the first population of {first.Name:b}. {Legend(first)}"
        );
        if (CloseUps(0, 2) is [.., var last])
            yield return Landscape(last, "A close-up, with the members that are in view at the end of that run.");

        var styles = scene.Films.Select(film => (film.Name, film.Style)).ToList();
        var legend = new Legend(styles, Theme.Width);
        if (scene.Films.Any(film => double.IsFinite(progress.Of(film.Frames[^1]))))
        {
            yield return new Figure(
                "convergence",
                "The best feasible point so far, at the end of each generation.",
                140 + legend.Height,
                (canvas, box) =>
                {
                    var plot = new Plot(progress.Time, progress.Level);
                    foreach (var film in scene.Films)
                        plot.Line(
                            film.Style,
                            film.Frames.Select(frame => ((double)frame.Evaluations, progress.Of(frame)))
                        );
                    legend.Draw(canvas.At(box.Left, box.Top));
                    plot.Draw(canvas, box.Inset(0, legend.Height, 0, 0));
                }
            );
        }

        static Cell Shown(double? value) => value is { } known ? NumberText.Significant(known, 6) : NumberText.None;
        yield return Table.Of(
            scene.Films,
            (Column.Words("Algorithm"), film => film.Name),
            ("Generations", film => film.Frames[^1].Generation is { } last ? Whole(last) : NumberText.None),
            ("Evaluations", film => Whole(film.Frames[^1].Evaluations)),
            ("Best", film => film.Trial.Status == TrialStatus.Ok ? Shown(film.Trial.Best) : "failed"),
            scene.Optimum is null ? null : ("Error", film => Shown(film.Trial.Error)),
            first.Landscape.Margins is null ? null : ("Violation", film => Shown(film.Trial.Violation))
        ) with
        {
            Caption =
                "How each run ended. One run says little about which algorithm is better; the report of all runs does.",
        };
    }

    private static Figure Landscape(Shot shot, RichText caption) =>
        new("landscape", caption, 215 + SceneKey.Height, (canvas, box) =>
        {
            SurfaceView.Draw(canvas, box with { Width = 268, Height = 215 }, shot, mesh: 80);
            ContourView.Draw(canvas, new Box(box.Right - 208, box.Top + 6, 208, 205), shot);
            SceneKey.Draw(canvas, box, shot.Scene, shot.Terrain);
        });

    private IEnumerable<Block> PagesOf(Film film, int place)
    {
        var whole = PageOf(film.Name, Shots(film, 0, 6));
        return CloseUps(place, 6) is { Count: > 0 } near ? whole.Concat(PageOf($"{film.Name}, close up", near)) : whole;
    }

    private IEnumerable<Block> PageOf(string title, List<Shot> shots)
    {
        var film = shots[0].Film;
        var rows = (shots.Count + 2) / 3;
        yield return new PageBreak();
        yield return new Heading(1, title);
        if (SceneText.Failure(film) is { } failure)
            yield return new Paragraph(failure, ParagraphKind.Note);
        yield return new Figure(
            "surfaces",
            $"The population on the surface. {Legend(film)}",
            rows * 150,
            (canvas, box) =>
                Grid(canvas, box, shots, 3, 150, (panel, shot) => SurfaceView.Draw(canvas, panel, shot, mesh: 53))
        );
        yield return new Figure(
            "contours",
            "The same moments from above.",
            rows * 150 + SceneKey.Height,
            (canvas, box) =>
            {
                Grid(canvas, box, shots, 3, 150, (panel, shot) => ContourView.Draw(canvas, panel, shot));
                SceneKey.Draw(canvas, box, shots[0].Scene, shots[0].Terrain);
            }
        );
    }

    private IEnumerable<Block> Strips()
    {
        yield return new Heading(2, scene.Objective)
        {
            Anchor = $"snapshots of {scene.Objective}",
            Aside = SceneText.Trial(scene),
        };
        foreach (var note in SceneText.Notes(scene))
            yield return new Paragraph(note, ParagraphKind.Note);
        foreach (var (place, film) in scene.Films.Index())
        {
            var algorithm = film.Name;
            yield return Strip(
                Shots(film, 0, 4),
                $"{algorithm:b} on {scene.Objective}. {SceneText.Slice(scene, film)}"
            );
            if (CloseUps(place, 4) is { Count: > 0 } near)
                yield return Strip(near, $"{algorithm:b} on {scene.Objective}, close up.");
        }
    }

    private static Figure Strip(List<Shot> shots, RichText caption) =>
        new("snapshots", caption, 216 + SceneKey.Height, (canvas, box) =>
        {
            Grid(canvas, box, shots, 4, 108, (panel, shot) => SurfaceView.Draw(canvas, panel, shot, mesh: 32));
            foreach (var (k, shot) in shots.Index())
                ContourView.Draw(canvas, box.Column(k, 4, gap: 6) with { Top = box.Top + 108, Height = 108 }, shot);
            SceneKey.Draw(canvas, box, shots[0].Scene, shots[0].Terrain);
        });

    private List<Shot> Shots(Film film, int first, int count) =>
        Choose(film.Frames.Count - first, count).ConvertAll(index => ShotOf(film, first + index));

    /// <summary>Shots of a film from its arrival in the close-up; none if it never comes there.</summary>
    private List<Shot> CloseUps(int place, int count) =>
        scene.CloseUp?.Films[place] is { } near && Arrival(scene.Films[place], near) is { } first
            ? Nearer!.Shots(near, first, count)
            : [];

    private string Legend(Film film) =>
        "A hollow member lies behind a ridge." + (SceneText.Slice(scene, film) is { } slice ? $" {slice}" : "");

    private Shot ShotOf(Film film, int index)
    {
        if (!terrains.TryGetValue(film.Landscape, out var terrain))
        {
            terrain = new Terrain(film.Landscape, scale);
            terrains[film.Landscape] = terrain;
        }
        return new Shot(scene, film, terrain, index);
    }

    private static void Grid(
        Canvas canvas,
        Box box,
        List<Shot> shots,
        int columns,
        double height,
        Action<Box, Shot> draw
    )
    {
        foreach (var (k, shot) in shots.Index())
        {
            var panel = box.Column(k % columns, columns, gap: 6) with
            {
                Top = box.Top + k / columns * height,
                Height = height - 3,
            };
            var moment = SceneText.Moment(shot.Frame);
            var best = SceneText.Best(shot.Film, shot.Frame);
            var room = panel.Width - Theme.Label.Bold.WidthOf(moment) - 5;
            var left = panel.Left + Math.Max(0, (room - Theme.Tick.WidthOf(best)) / 2);
            canvas.Text(left, panel.Top + 7, moment, Theme.Label.Bold);
            canvas.Text(left + panel.Width - room, panel.Top + 7, Theme.Tick.Fit(best, room), Theme.Tick);
            draw(panel.Inset(0, TitleHeight, 0, 0), shot);
        }
    }
}
