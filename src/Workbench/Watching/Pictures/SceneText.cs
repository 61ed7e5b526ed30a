using Workbench.Core.Records;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>The words that the PDF and the page share.</summary>
internal static class SceneText
{
    private const int MostHeld = 8,
        Digits = 4,
        MostDigits = 15;

    public static string Title(Scene scene) => $"The search on {scene.Objective}";

    public static string Trial(Scene scene) =>
        $"{Whole(scene.Dimension)}-D, {(scene.Maximize ? "maximised" : "minimised")}, "
        + FormattableString.Invariant($"instance {scene.Instance}, run {scene.Run}, seed {scene.Seed}");

    public static string Name(SceneAxis? axis) =>
        axis is null ? "members" : axis.Title ?? "x" + Whole(axis.Variable + 1);

    /// <summary>With as many ticks as suit a picture of this width.</summary>
    public static Scale Axis(SceneAxis? axis, double width) =>
        axis is null
            ? new Scale(Name(axis), position => position, [])
            : Scale.Linear(Name(axis), axis.Lower, axis.Upper, most: width > 200 ? 6 : 4);

    /// <summary>What a reader must know to trust the pictures.</summary>
    public static IEnumerable<string> Notes(Scene scene)
    {
        if (scene.IsSlice)
        {
            yield return $"Each surface is a slice along {Name(scene.Across)} "
                + $"and {Name(scene.Along)} through that algorithm's final "
                + "best point. Members, paths and the optimum are projected onto it, "
                + "so their height is not their own value.";
        }
        if (scene.IsSlice && HasInfeasible(scene))
            yield return "The infeasible region is that slice's too, so a projected point in it may be feasible. "
                + "It is shaded only from when it holds for the best point.";
        if (scene.Along is null)
            yield return $"Only {Name(scene.Across)} varies, so the curve is drawn out sideways, "
                + $"and each member has a lane of its own.";
        if (scene.CloseUp is not null)
            yield return "The surface has ripples too fine to see in the whole box, so a close-up shows a few of them.";
        if (scene.IsNoisy)
            yield return "The surface is drawn without the noise that the algorithms met.";
        if (scene.HasEqualities)
            yield return "Where an equality holds is drawn wider than it is, so that it can be seen.";
        if (scene.Films.Any(film => film.Frames.Any(frame => frame.Size > frame.Members.Length)))
            yield return "Of a large population, only an even sample is drawn.";
    }

    /// <summary>Where the variables that are not shown are held; null if all are shown.</summary>
    public static string? Slice(Scene scene, Film film)
    {
        var held = film
            .Landscape.Through.Index()
            .Where(x => x.Index != scene.Across.Variable && x.Index != scene.Along?.Variable)
            .Select(x =>
                $"{scene.Variables.ElementAtOrDefault(x.Index)?.Name ?? $"x{Whole(x.Index + 1)}"}\u00A0=\u00A0"
                + (WordFor(scene, x.Item, x.Index) ?? NumberText.Significant(x.Item))
            )
            .ToList();
        return held.Count == 0
            ? null
            : $"{(scene.IsSlice ? "Slice at" : "Fixed:")} "
                + $"{string.Join(", ", held.Take(MostHeld))}{(held.Count > MostHeld ? ", …" : "")}";
    }

    public static string Moment(Frame frame) =>
        frame.Generation is { } generation ? $"Generation {Whole(generation)}" : Count(frame.Evaluations, "evaluation");

    public static string Best(Film film, Frame frame)
    {
        if (frame.Best is not { } best)
            return "no value yet";
        var value = NumberText.Significant(best.Value, DigitsFor(best.Value, film));
        return $"best {value}{(best.Violation > 0 ? ", infeasible" : "")}";
    }

    /// <summary>Where the best point is; null until there is one.</summary>
    public static string? BestPoint(Scene scene, Frame frame)
    {
        if (frame.Best?.X is not { } x)
            return null;
        var shown = x.Take(MostHeld)
            .Select((each, j) => WordFor(scene, each, j) ?? NumberText.Significant(each, Digits));
        return $"Best point: ({string.Join(", ", shown)}{(x.Length > MostHeld ? ", …" : "")})";
    }

    public static string Parameters(AlgorithmRecord algorithm) =>
        string.Join(", ", algorithm.Parameters.Select(setting => $"{setting.Name}\u00A0=\u00A0{setting.Value}"));

    public static string? Failure(Film film) =>
        film.Trial.Status == TrialStatus.Ok ? null : $"The trial failed: {film.Trial.Message}";

    public static bool HasGaps(Scene scene) => scene.Films.Any(film => !film.Landscape.Values.All(double.IsFinite));

    public static bool HasInfeasible(Scene scene) =>
        scene.Films.Any(film => film.Landscape.Margins?.Any(margin => margin > 0) == true);

    private static string? WordFor(Scene scene, double value, int place) =>
        scene.Variables.ElementAtOrDefault(place)?.Words?[(int)value];

    // Enough to tell it from the film's other best values, which on 1000 + x² differ only behind the fourth digit.
    private static int DigitsFor(double value, Film film)
    {
        var gap = film
            .Frames.Select(frame => frame.Best?.Value - value)
            .Where(step => step is > 0 or < 0)
            .Min(step => (double?)Math.Abs(step!.Value));
        var alike = Math.Ceiling(Math.Log10(Math.Abs(value) / (gap ?? 1)));
        return gap is not null && double.IsFinite(alike) ? (int)Math.Clamp(alike + 1, Digits, MostDigits) : Digits;
    }
}
