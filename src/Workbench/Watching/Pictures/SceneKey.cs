using Workbench.Reporting.Drawing;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>The key under a figure of snapshots: the colour bar, and what each mark means.</summary>
internal static class SceneKey
{
    public const double Height = 26;
    private const double BarWidth = 130;

    public static void Draw(Canvas canvas, Box box, Scene scene, Terrain terrain)
    {
        var x = box.Left + Theme.Label.WidthOf(terrain.Scale.Title) + 8;
        var y = box.Bottom - 15;
        canvas.Text(box.Left, y + Theme.Label.Drop, terrain.Scale.Title, Theme.Label);
        for (var band = 0; band < Palette.Bands; band++)
            canvas.Rectangle(
                new Box(x + band * BarWidth / Palette.Bands, y - 3, BarWidth / Palette.Bands, 6),
                terrain.ColourOf(band),
                new Pen(terrain.ColourOf(band), 0.2)
            );
        var taken = double.NegativeInfinity;
        foreach (var (position, label) in terrain.Scale.Ticks)
        {
            var at = x + position * BarWidth;
            var half = Theme.Tick.WidthOf(label) / 2;
            if (at - half < taken + 3)
                continue;
            canvas.Line(new Pen(Theme.Muted), at, y + 3, at, y + 5);
            canvas.Text(at, y + 12, label, Theme.Tick, Align.Centre);
            taken = at + half;
        }

        x += BarWidth + 20;
        Entry("member", at => Marks.Member(canvas, at, 2.8));
        Entry("best point and its path", at =>
        {
            Marks.Path(canvas, [at with { X = at.X - 7 }, at], 2.8);
            Marks.Best(canvas, at, 2.8);
        });
        if (scene.OptimumSpot is not null)
            Entry("optimum", at => Marks.Optimum(canvas, at, 1.8));
        if (SceneText.HasInfeasible(scene))
        {
            Entry("infeasible", at =>
            {
                canvas.Rectangle(new Box(at.X - 3, at.Y - 3, 6, 6), Palette.Veil, new Pen(Palette.Hatch, 0.4));
                canvas.Line(new Pen(Palette.Hatch, 0.4), at.X - 3, at.Y + 3, at.X + 3, at.Y - 3);
            });
        }
        if (SceneText.HasGaps(scene))
            Entry("no finite value", at => canvas.Rectangle(new Box(at.X - 3, at.Y - 3, 6, 6), Palette.NoValue));

        void Entry(string text, Action<Point> draw)
        {
            if (x + 7 + Theme.Label.WidthOf(text) > box.Right)
            {
                x = box.Right - 7 - Theme.Label.WidthOf(text);
                y = y + 10;
            }
            draw(new Point(x, y));
            canvas.Text(x + 7, y + Theme.Label.Drop, text, Theme.Label);
            x += Theme.Label.WidthOf(text) + 21;
        }
    }
}
