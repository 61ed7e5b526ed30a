using Workbench.Reporting.Drawing;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>A shot from above, as a filled contour map.</summary>
internal static class ContourView
{
    private const double HatchPitch = 4.5;

    public static void Draw(Canvas canvas, Box box, Shot shot)
    {
        var across = SceneText.Axis(shot.Scene.Across, box.Width);
        var along = SceneText.Axis(shot.Scene.Along, box.Width);
        var left = along.Ticks.Select(tick => Theme.Tick.WidthOf(tick.Label)).Append(0).Max() + 14;
        var side = Math.Min(box.Width - left - 5, box.Height - 23);
        var area = new Box(box.Left + left + (box.Width - left - 5 - side) / 2, box.Top + 3, side, side);
        Point Place(Spot spot) => new(area.Left + spot.U * side, area.Bottom - spot.V * side);

        canvas.Rectangle(area, shot.Terrain.ColourOf(0));
        foreach (var (loop, band) in shot.Terrain.Contours)
        {
            var colour = shot.Terrain.ColourOf(band);
            canvas.Polygon(
                Isolines.Simplified(loop.Select(Place), 0.08),
                colour,
                new Pen(Palette.Mix(colour, Theme.Ink, 0.25), 0.2)
            );
        }
        if (shot.IsShaded)
            Shade(canvas, shot.Terrain, Place, side);
        CoverGaps(canvas, shot.Terrain, Place);

        canvas.Rectangle(area, null, new Pen(Theme.Muted));
        foreach (var (position, label) in across.Ticks)
        {
            canvas.Line(
                new Pen(Theme.Muted),
                area.Left + position * side,
                area.Bottom,
                area.Left + position * side,
                area.Bottom + 2
            );
            canvas.Text(area.Left + position * side, area.Bottom + 9.5, label, Theme.Tick, Align.Centre);
        }
        foreach (var (position, label) in along.Ticks)
        {
            canvas.Line(
                new Pen(Theme.Muted),
                area.Left - 2,
                area.Bottom - position * side,
                area.Left,
                area.Bottom - position * side
            );
            canvas.Text(
                area.Left - 3.5,
                area.Bottom - position * side + Theme.Tick.Drop,
                label,
                Theme.Tick,
                Align.Right
            );
        }
        canvas.Text(area.Centre.X, area.Bottom + 18.5, across.Title, Theme.Label, Align.Centre);
        canvas.Text(area.Left - left + 7, area.Centre.Y, along.Title, Theme.Label, Align.Centre, angle: -90);
        Marks.Draw(
            canvas,
            shot,
            Place,
            _ => false,
            side > 150 ? 3.6
                : side > 100 ? 2.8
                : 2.2
        );
    }

    private static void Shade(Canvas canvas, Terrain terrain, Func<Spot, Point> place, double side)
    {
        if (terrain.Infeasible.Count == 0)
            return;

        // Holes need one polygon that visits every outline and returns by the way it came. Some viewers show that way
        // as a hairline.
        var outlines = terrain.Infeasible.Select(loop => Isolines.Simplified(loop.Select(place), 0.08)).ToList();
        var hasHoles = terrain.Infeasible.Any(loop => Isolines.Area(loop) < 0);
        if (hasHoles)
            canvas.Polygon(
                outlines.SelectMany(outline => outline.Append(outline[0]).Append(outlines[0][0])),
                Palette.Veil
            );
        outlines.ForEach(outline =>
            canvas.Polygon(outline, hasHoles ? null : Palette.Veil, new Pen(Palette.Hatch, 0.6))
        );

        for (var offset = -1.0; offset < 1; offset += HatchPitch / side)
        {
            var diagonal = Enumerable
                .Range(0, 401)
                .Select(k => new Spot(k / 400.0, k / 400.0 + offset))
                .Where(spot => spot.V is >= 0 and <= 1)
                .ToList();
            foreach (var (first, last) in Runs(diagonal.Count, k => terrain.IsInfeasible(diagonal[k])))
                canvas.Line(
                    new Pen(Palette.Hatch with { Opacity = 0.55 }, 0.3),
                    [place(diagonal[first]), place(diagonal[last])]
                );
        }
    }

    private static void CoverGaps(Canvas canvas, Terrain terrain, Func<Spot, Point> place)
    {
        var size = terrain.Size;
        Point Corner(double column, double row) =>
            place(new Spot(Math.Clamp(column / (size - 1), 0, 1), Math.Clamp(row / (size - 1), 0, 1)));
        for (var row = 0; row < size; row++)
        {
            foreach (var (first, last) in Runs(size, k => double.IsNaN(terrain.Heights[row * size + k])))
            {
                canvas.Polygon(
                    [
                        Corner(first - 0.5, row - 0.5),
                        Corner(last + 0.5, row - 0.5),
                        Corner(last + 0.5, row + 0.5),
                        Corner(first - 0.5, row + 0.5),
                    ],
                    Palette.NoValue,
                    new Pen(Palette.NoValue, 0.7)
                );
            }
        }
    }

    private static IEnumerable<(int First, int Last)> Runs(int count, Func<int, bool> holds)
    {
        for (var k = 0; k < count; k++)
        {
            var first = k;
            while (k < count && holds(k))
                k++;
            if (k > first)
                yield return (first, k - 1);
        }
    }
}
