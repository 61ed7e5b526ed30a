using Workbench.Reporting.Drawing;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>What stands on a landscape: the members, the path of the best point, and the optimum.</summary>
internal static class Marks
{
    private const int PathPieces = 12;

    /// <param name="canvas">Where to draw.</param>
    /// <param name="shot">The moment to show.</param>
    /// <param name="place">Where a spot is drawn.</param>
    /// <param name="isHidden">
    /// Whether a ridge is in the way, so that a member is drawn hollow, and the optimum faint.
    /// </param>
    /// <param name="radius">Of a member.</param>
    public static void Draw(Canvas canvas, Shot shot, Func<Spot, Point> place, Func<Spot, bool> isHidden, double radius)
    {
        if (shot.Scene.OptimumSpot is { } optimum)
            Optimum(canvas, place(optimum), radius, isHidden(optimum));

        // In a close-up, the path starts where it last came into view.
        var bests = shot
            .Film.Frames.Take(shot.Index + 1)
            .Select(frame => frame.Best?.Spot)
            .OfType<Spot>()
            .Distinct()
            .ToList();
        bests.RemoveRange(0, bests.FindLastIndex(spot => !spot.IsInView) + 1);

        // Each leg is cut into pieces, so that it follows the ground.
        var legs = bests
            .Zip(bests.Skip(1))
            .SelectMany(
                _ => Enumerable.Range(1, PathPieces),
                (leg, k) =>
                    new Spot(
                        double.Lerp(leg.First.U, leg.Second.U, (double)k / PathPieces),
                        double.Lerp(leg.First.V, leg.Second.V, (double)k / PathPieces)
                    )
            );
        Path(canvas, Isolines.Simplified(bests.Take(1).Concat(legs).Select(place), 0.1), radius);

        var size = shot.Frame.Members.Length > 60 ? 0.6 * radius : radius;
        foreach (var member in shot.Frame.Members.OrderByDescending(isHidden))
            Member(canvas, place(member), size, isHidden(member));
        if (shot.Frame.Best is { Spot.IsInView: true } best)
            Best(canvas, place(best.Spot), radius);
    }

    public static void Member(Canvas canvas, Point at, double radius, bool hidden = false)
    {
        if (!hidden)
        {
            canvas.Circle(at, radius, Palette.Member, new Pen(Theme.White, 0.28 * radius));
            return;
        }
        canvas.Circle(at, 0.8 * radius, null, new Pen(Theme.White, 0.7 * radius));
        canvas.Circle(at, 0.8 * radius, null, new Pen(Palette.Member, 0.38 * radius));
    }

    public static void Path(Canvas canvas, IReadOnlyList<Point> points, double radius)
    {
        canvas.Line(new Pen(Theme.White, 0.65 * radius), points);
        canvas.Line(new Pen(Palette.Best, 0.38 * radius), points);
    }

    public static void Best(Canvas canvas, Point at, double radius) =>
        canvas.Polygon(Star(at, 2, 1.3 * radius, 1.3 * radius), Palette.Best, new Pen(Theme.White, 0.28 * radius));

    public static void Optimum(Canvas canvas, Point at, double radius, bool hidden = false) =>
        canvas.Polygon(
            Star(at, 5, 2.5 * radius, 1.1 * radius),
            Palette.Optimum with
            {
                Opacity = hidden ? 0.4 : 1,
            },
            new Pen(Theme.Ink, 0.2 * radius)
        );

    private static IEnumerable<Point> Star(Point at, int tips, double outer, double inner) =>
        from k in Enumerable.Range(0, 2 * tips)
        let radius = k % 2 == 0 ? outer : inner
        select new Point(
            at.X + radius * double.SinPi((double)k / tips),
            at.Y - radius * double.CosPi((double)k / tips)
        );
}

/// <summary>One frame of a film, on its terrain.</summary>
internal sealed record Shot(Scene Scene, Film Film, Terrain Terrain, int Index)
{
    public Frame Frame => Film.Frames[Index];

    public bool IsShaded { get; } = Index >= Scene.ShadedFrom(Film);
}
