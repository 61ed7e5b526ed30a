using Workbench.Sdk.Hosting;

namespace Workbench.Watching.Filming;

/// <summary>
/// Finds out whether a surface has more ripples than a picture can show, and if so, films a part that holds a few.
/// </summary>
internal static class CloseUp
{
    private const int TooManyRipples = 24,
        FewRipples = 8,
        LineSamples = 1025,
        Grid = 97;

    // Whoever asks for a coarser grid wants to spare the objective.
    private const int CoarsestGrid = 50;

    // The page keeps places to 16 bits of the whole box, which still leaves 500 steps across the smallest part.
    private const double SmallestSide = 1.0 / 128;

    // A dip is a ripple if it is at least this share of the range of values on its line.
    private const double LeastDepth = 0.005;

    /// <returns>Null if the whole shows the ripples well enough, or if no part does.</returns>
    public static Scene? Of(Scene scene, Problem problem, Plane plane)
    {
        var first = scene.Films[0];
        if (first.Landscape.Size < CoarsestGrid || first.Frames[^1].Best is not { Spot: var best })
            return null;
        if (RipplesIn(Window.Around(best, 1, plane)) <= TooManyRipples)
            return null;
        for (var side = 0.5; side >= SmallestSide; side /= 2)
        {
            var window = Window.Around(best, side, plane);
            if (RipplesIn(window) > FewRipples)
                continue;
            if (scene.OptimumSpot is { } optimum && window.Place(optimum).IsInView)
                window = Window.Around(optimum, side, plane);
            return Film(scene, problem, window);
        }
        return null;

        int RipplesIn(Window window)
        {
            var (u, v) = window.Place(best);
            var across = RipplesOn(window, new Spot(0, v), new Spot(1, v));
            return plane.Along is null ? across : Math.Max(across, RipplesOn(window, new Spot(u, 0), new Spot(u, 1)));
        }

        int RipplesOn(Window window, Spot from, Spot to) =>
            Ripples(SurfaceSampler.Line(problem, window.Part, first.Landscape.Through, from, to, LineSamples));
    }

    /// <summary>How often the values fall and then rise again.</summary>
    private static int Ripples(double[] line)
    {
        var values = Array.FindAll(line, double.IsFinite);
        if (values.Length == 0)
            return 0;
        var depth = LeastDepth * (values.Max() - values.Min());
        var count = 0;
        var isFalling = false;
        var turn = values[0];
        foreach (var value in values)
        {
            turn = isFalling ? Math.Min(turn, value) : Math.Max(turn, value);
            if (Math.Abs(value - turn) <= depth)
                continue;
            count += isFalling ? 1 : 0;
            isFalling = !isFalling;
            turn = value;
        }
        return count;
    }

    private static Scene Film(Scene scene, Problem problem, Window window)
    {
        var landscapes = scene
            .Films.Select(film => film.Landscape)
            .Distinct()
            .ToDictionary(
                whole => whole,
                whole => SurfaceSampler.Of(problem, window.Part, whole.Through, Math.Min(whole.Size, Grid))
            );
        return scene with
        {
            Across = window.Part.Across,
            Along = window.Part.Along,
            OptimumSpot = scene.OptimumSpot is { } optimum ? window.PlaceInView(optimum) : null,
            Films =
            [
                .. scene.Films.Select(film => new Film(
                    film.Trial,
                    landscapes[film.Landscape],
                    [.. film.Frames.Select(Crop)]
                )),
            ],
        };

        Frame Crop(Frame frame) =>
            frame with
            {
                Members = [.. frame.Members.Select(window.PlaceInView).OfType<Spot>()],
                Best = frame.Best is { } best ? best with { Spot = window.Place(best.Spot) } : null,
            };
    }

    /// <summary>A square of the plane, by its lower corner and its side. Members keep their lanes.</summary>
    private sealed record Window(Spot Corner, double Side, Plane Whole)
    {
        public Plane Part =>
            Whole with
            {
                Across = Narrowed(Whole.Across, Corner.U),
                Along = Whole.Along is { } along ? Narrowed(along, Corner.V) : null,
            };

        public static Window Around(Spot centre, double side, Plane whole)
        {
            double Start(double middle) => Math.Clamp(middle - side / 2, 0, 1 - side);
            return new Window(new Spot(Start(centre.U), Start(centre.V)), side, whole);
        }

        public Spot Place(Spot spot) =>
            new((spot.U - Corner.U) / Side, Whole.Along is null ? spot.V : (spot.V - Corner.V) / Side);

        public Spot? PlaceInView(Spot spot) => Place(spot) is { IsInView: true } placed ? placed : null;

        private SceneAxis Narrowed(SceneAxis axis, double start) =>
            axis with
            {
                Lower = double.Lerp(axis.Lower, axis.Upper, start),
                Upper = double.Lerp(axis.Lower, axis.Upper, start + Side),
            };
    }
}
