using Workbench.Reporting.Drawing;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>
/// A shot in 3-D, seen from above the corner of the lower bounds. The page's surface.js opens with the same view.
/// </summary>
internal sealed class SurfaceView
{
    private const double Turn = 0.62,
        Tilt = 0.76,
        Tall = 0.48;

    private readonly Canvas canvas;
    private readonly Shot shot;
    private readonly Point origin;
    private readonly double unit;

    private SurfaceView(Canvas canvas, Box box, Shot shot)
    {
        this.canvas = canvas;
        this.shot = shot;
        var left = shot.Terrain.Scale.Ticks.Select(tick => Theme.Tick.WidthOf(tick.Label)).Append(14).Max() + 4;
        var room = box.Inset(left, 2, 10, 14);
        var span = Math.Cos(Turn) + Math.Sin(Turn);
        unit = Math.Min(room.Width / span, room.Height / (span * Math.Sin(Tilt) + Tall * Math.Cos(Tilt)));
        origin = room.Centre;
    }

    /// <summary>The mesh is the number of facets on a side.</summary>
    public static void Draw(Canvas canvas, Box box, Shot shot, int mesh)
    {
        var view = new SurfaceView(canvas, box, shot);
        view.DrawStage(box.Width);
        view.DrawFacets(mesh);
        Marks.Draw(
            canvas,
            shot,
            spot => view.Place(spot, view.Ground(spot)),
            view.IsHidden,
            box.Width > 200 ? 3.6
                : box.Width > 140 ? 2.7
                : 2.1
        );
    }

    private Point Place(Spot spot, double height)
    {
        var x = spot.U - 0.5;
        var y = spot.V - 0.5;
        var z = (height - 0.5) * Tall;
        var away = x * Math.Sin(Turn) + y * Math.Cos(Turn);
        return new Point(
            origin.X + unit * (x * Math.Cos(Turn) - y * Math.Sin(Turn)),
            origin.Y - unit * (away * Math.Sin(Tilt) + z * Math.Cos(Tilt))
        );
    }

    private Point Place(double u, double v, double height) => Place(new Spot(u, v), height);

    private double Ground(Spot spot) => double.MaxNumber(shot.Terrain.HeightAt(spot), 0);

    // Walks from the spot towards the eye.
    private bool IsHidden(Spot spot)
    {
        var start = Ground(spot);
        for (var step = 0.02; ; step += 0.008)
        {
            var ahead = new Spot(spot.U - step * Math.Sin(Turn), spot.V - step * Math.Cos(Turn));
            if (ahead.U < 0 || ahead.V < 0)
                return false;
            if (shot.Terrain.HeightAt(ahead) > start + 0.03 + step * Math.Tan(Tilt) / Tall)
                return true;
        }
    }

    private void DrawStage(double width)
    {
        var grid = new Pen(Theme.Grid);
        var edge = new Pen(Theme.Muted);
        canvas.Polygon([Place(0, 0, 0), Place(1, 0, 0), Place(1, 1, 0), Place(0, 1, 0)], Theme.Wash, grid);
        canvas.Line(grid, [Place(1, 1, 0), Place(1, 1, 1)]);
        canvas.Line(grid, [Place(1, 0, 0), Place(1, 0, 1)]);
        var taken = double.PositiveInfinity;
        foreach (var (height, label) in shot.Terrain.Scale.Ticks)
        {
            if (taken - Place(0, 1, height).Y < Theme.Tick.Size + 1)
                continue;
            taken = Place(0, 1, height).Y;
            canvas.Line(grid, [Place(0, 1, height), Place(1, 1, height), Place(1, 0, height)]);
            Label(Place(0, 1, height), -3, 0, label, Theme.Tick, Align.Right);
        }
        canvas.Line(edge, [Place(0, 1, 1), Place(0, 1, 0), Place(0, 0, 0), Place(1, 0, 0)]);
        Label(Place(0, 1, 1), -3, -10, "f", Theme.Label, Align.Right);

        var across = SceneText.Axis(shot.Scene.Across, 0.9 * width);
        var along = SceneText.Axis(shot.Scene.Along, 0.9 * width);
        foreach (var (u, label) in across.Ticks)
            Label(Place(u, 0, 0), 1.5, 6, label, Theme.Tick, Align.Left);
        foreach (var (v, label) in along.Ticks.Where(tick => tick.Position < 0.93))
            Label(Place(0, v, 0), -2.5, 5, label, Theme.Tick, Align.Right);
        Label(Place(0.58, 0, 0), 9, 17, across.Title, Theme.Label, Align.Left);
        Label(Place(0, 0.42, 0), -12, 16, along.Title, Theme.Label, Align.Right);
    }

    private void Label(Point at, double right, double down, string text, TextStyle style, Align align) =>
        canvas.Text(at.X + right, at.Y + down + style.Drop, text, style, align);

    // From the far corner to the near one, so that nearer facets cover farther ones. Where there is no value, the floor
    // is grey.
    private void DrawFacets(int mesh)
    {
        for (var cell = mesh * mesh - 1; cell >= 0; cell--)
        {
            var u = (double)(cell % mesh) / mesh;
            var v = (double)(cell / mesh) / mesh;
            var side = 1.0 / mesh;
            Spot[] corners = [new(u, v), new(u + side, v), new(u + side, v + side), new(u, v + side)];
            var heights = Array.ConvertAll(corners, shot.Terrain.HeightAt);
            if (Array.Exists(heights, double.IsNaN))
            {
                canvas.Polygon(
                    corners.Select(corner => Place(corner, 0)),
                    Palette.NoValue,
                    new Pen(Palette.NoValue, 0.3)
                );
                continue;
            }

            var colour = Palette.At(shot.Terrain.Scale.Badness(heights.Average()));
            var isInfeasible = shot.IsShaded && shot.Terrain.IsInfeasible(new Spot(u + side / 2, v + side / 2));
            colour = isInfeasible ? Palette.Mix(colour, Palette.Veil, 0.8) : colour;
            var slopeU = heights[1] + heights[2] - heights[0] - heights[3];
            var slopeV = heights[2] + heights[3] - heights[0] - heights[1];
            colour = Palette.Mix(
                colour,
                Theme.Ink,
                0.34 * (1 - Light(slopeU * Tall * mesh / 2, slopeV * Tall * mesh / 2))
            );
            canvas.Polygon(
                corners.Select((corner, k) => Place(corner, heights[k])),
                colour,
                new Pen(
                    isInfeasible ? Palette.Mix(colour, Palette.Hatch, 0.4) : Palette.Mix(colour, Theme.Ink, 0.12),
                    0.2
                )
            );
        }
    }

    private static double Light(double slopeU, double slopeV) =>
        Math.Max(0, (0.45 * slopeU + 0.2 * slopeV + 0.87) / Math.Sqrt(slopeU * slopeU + slopeV * slopeV + 1));
}
