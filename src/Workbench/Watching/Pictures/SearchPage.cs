using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>
/// A scene as one HTML file that needs nothing else. Users' text travels only as JSON, and the script sets it only as
/// text.
/// </summary>
internal static class SearchPage
{
    public const int MostBytes = 5_000_000;

    private static readonly string[] Scripts =
    [
        "model.js",
        "paint.js",
        "surface.js",
        "map.js",
        "chart.js",
        "player.js",
        "save.js",
        "page.js",
    ];

    // The encoder escapes <, > and & whatever it is told to allow, so no text can end the script element.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    /// <param name="scene">What to show.</param>
    /// <param name="logHeight">Null to choose what suits.</param>
    /// <param name="experiment">That of its films.</param>
    /// <param name="pdf">The name of the PDF beside the page.</param>
    public static string Of(Scene scene, bool? logHeight, Experiment experiment, string pdf)
    {
        var shell = Resource("page.html")
            .Replace("/*pdf*/", Uri.EscapeDataString(pdf), StringComparison.Ordinal)
            .Replace("/*style*/", Resource("page.css"), StringComparison.Ordinal)
            .Replace("/*script*/", string.Concat(Scripts.Select(Resource)), StringComparison.Ordinal);
        for (var stride = 1; ; stride *= 2)
        {
            var page = shell.Replace(
                "/*data*/",
                JsonSerializer.Serialize(Data(scene, logHeight, experiment, stride), Json),
                StringComparison.Ordinal
            );
            if (Encoding.UTF8.GetByteCount(page) < MostBytes || stride > scene.Films.Max(film => film.Frames.Count))
                return page;
        }
    }

    private static object Data(Scene scene, bool? logHeight, Experiment experiment, int stride)
    {
        Scene[] regions = scene.CloseUp is null ? [scene] : [scene, scene.CloseUp];
        var progress = new Progress(scene);
        var landscapes = scene.Films.Select(film => film.Landscape).Distinct().ToList();
        return new
        {
            Title = SceneText.Title(scene),
            Subtitle = $"{experiment.Name}: {SceneText.Trial(scene)}",
            Notes = SceneText.Notes(scene),
            scene.Maximize,
            Whole = Region(scene),
            CloseUp = scene.CloseUp is { } part ? Region(part) : null,
            Arrival = ArrivalOf(scene),
            HasGaps = regions.Any(SceneText.HasGaps),
            HasInfeasible = regions.Any(SceneText.HasInfeasible),
            Height = new HeightScale(scene, logHeight).IsLog ? "log" : "linear",
            Ticks = new { Time = progress.Time.Ticks, Level = progress.Level.Ticks },
            LevelTitle = progress.Level.Title,
            Palette.Bands,
            Ramp = Palette.Ramp.Select(colour => colour.Hex),
            Colours = new
            {
                Member = Palette.Member.Hex,
                Best = Palette.Best.Hex,
                Optimum = Palette.Optimum.Hex,
                NoValue = Palette.NoValue.Hex,
                Veil = Palette.Veil.Hex,
                Hatch = Palette.Hatch.Hex,
            },
            Films = scene.Films.Select(
                (film, i) =>
                    new
                    {
                        Label = film.Name,
                        Colour = film.Style.Pen.Colour.Hex,
                        Dashes = film.Style.Pen.Dashes ?? [],
                        Landscape = landscapes.IndexOf(film.Landscape),
                        Parameters = SceneText.Parameters(
                            experiment.Algorithms.First(each => each.Label == film.Trial.Slot.Algorithm)
                        ),
                        Slice = SceneText.Slice(scene, film),
                        Failure = SceneText.Failure(film),
                        Frames = film
                            .Frames.Where((_, k) => k % stride == 0 || k == film.Frames.Count - 1)
                            .Select(frame => new
                            {
                                frame.Generation,
                                frame.Evaluations,
                                Value = Finite(frame.Best?.Value),
                                Status = SceneText.Best(film, frame),
                                Point = SceneText.BestPoint(scene, frame),
                                Chart = (double?[])[Rounded(progress.Time.Position(frame.Evaluations)), Level(frame)],
                                Best = frame.Best is { } best ? Packed([best.Spot.U, best.Spot.V]) : null,
                                Members = Packed(frame.Members.SelectMany(spot => (double[])[spot.U, spot.V])),
                            }),
                    }
            ),
        };

        double? Level(Frame frame) =>
            Finite(progress.Of(frame)) is { } level ? Rounded(progress.Level.Position(level)) : null;
    }

    /// <summary>The ground of the whole box, or of the close-up.</summary>
    private static object Region(Scene scene)
    {
        var linear = new HeightScale(scene, false);
        var log = new HeightScale(scene, true);
        return new
        {
            Axes = ((SceneAxis?[])[scene.Across, scene.Along]).Select(axis => new
            {
                Name = SceneText.Name(axis),
                axis?.Lower,
                axis?.Upper,
            }),
            Optimum = scene.OptimumSpot,
            ShadedFrom = scene.Films.Select(scene.ShadedFrom),
            Ticks = new { Linear = linear.Ticks, Log = log.Ticks },
            Landscapes = scene
                .Films.Select(film => film.Landscape)
                .Distinct()
                .Select(landscape => new
                {
                    landscape.Size,
                    Linear = Packed(landscape.Values.Select(linear.Of)),
                    Log = Packed(landscape.Values.Select(log.Of)),
                    Margins = landscape.Margins is { } margins
                        ? Packed(margins.Select(margin => 0.5 + margin / 4))
                        : null,
                }),
        };
    }

    /// <summary>The evaluations after which all films are in the close-up; null if one never is.</summary>
    private static long? ArrivalOf(Scene scene)
    {
        var arrivals = scene
            .Films.Zip(scene.CloseUp?.Films ?? [], (whole, near) =>
                Snapshots.Arrival(whole, near) is { } index ? whole.Frames[index] : null
            )
            .ToList();
        return arrivals.Contains(null) ? null : arrivals.Max(frame => frame?.Evaluations);
    }

    /// <summary>Shares from 0 to 1 as 16-bit numbers, with the largest for NaN.</summary>
    private static byte[] Packed(IEnumerable<double> shares)
    {
        var all = shares.ToList();
        var bytes = new byte[2 * all.Count];
        foreach (var (k, share) in all.Index())
            BinaryPrimitives.WriteUInt16LittleEndian(
                bytes.AsSpan(2 * k),
                double.IsNaN(share) ? ushort.MaxValue : (ushort)Math.Round(share * 65534)
            );
        return bytes;
    }

    private static double? Finite(double? value) => value is { } known && double.IsFinite(known) ? known : null;

    private static double? Rounded(double position) => Finite(Math.Round(Math.Clamp(position, 0, 1), 4));

    private static string Resource(string name) => Resources.Text(typeof(SearchPage).Assembly, name);
}
