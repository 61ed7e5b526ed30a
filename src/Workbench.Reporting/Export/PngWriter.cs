using System.Collections.Concurrent;
using OfficeIMO.Drawing;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Export;

/// <summary>Draws figures in pixels, on white.</summary>
internal static class PngWriter
{
    public const double Dpi = 600;

    private const double Scale = Dpi / 72;

    // A page takes 100 MB.
    private const int MostAtOnce = 4;

    private static readonly ConcurrentDictionary<string, OfficeTrueTypeFont> Fonts = [];

    public static IEnumerable<byte[]> Of(IEnumerable<Figure> figures) =>
        figures
            .Select(figure => (figure.Alone, figure.DrawnAlone().Shapes))
            .Chunk(4 * MostAtOnce)
            .SelectMany(some =>
                some.AsParallel()
                    .AsOrdered()
                    .WithDegreeOfParallelism(Math.Min(MostAtOnce, Environment.ProcessorCount))
                    .Select(drawing => Of(drawing.Alone, drawing.Shapes))
            );

    private static byte[] Of(Box page, IReadOnlyList<Shape> shapes)
    {
        var image = new OfficeRasterImage(Pixels(page.Width), Pixels(page.Height), ColourOf(Theme.White));
        var canvas = new OfficeRasterCanvas(image, FontOf(Face.Regular, isFallback: false));
        foreach (var shape in shapes)
        {
            using var clip = shape.Clip is { } box
                ? canvas.PushClipRectangle(Scale * box.Left, Scale * box.Top, Scale * box.Width, Scale * box.Height)
                : null;
            Paint(canvas, shape);
        }

        return OfficePngWriter.Encode(
            image,
            new OfficePngEncodeOptions
            {
                DpiX = Dpi,
                DpiY = Dpi,
                WritePhysicalResolution = true,
                Effort = OfficeImageEncodingEffort.Fast,
            }
        );

        static int Pixels(double points) => (int)Math.Round(Scale * points);
    }

    private static void Paint(OfficeRasterCanvas canvas, Shape shape)
    {
        switch (shape)
        {
            case PathShape path:
                var points = Array.ConvertAll(path.Points, point => new OfficePoint(Scale * point.X, Scale * point.Y));
                if (path.Fill is { } fill)
                    canvas.FillPolygonsNonZero([points], ColourOf(fill));
                if (path.Pen is { } pen)
                    Stroke(canvas, path.Closed ? [.. points, points[0]] : points, pen);
                break;
            case CircleShape(var (x, y), var radius, var inside, var edge):
                canvas.DrawEllipse(
                    Scale * x,
                    Scale * y,
                    Scale * radius,
                    Scale * radius,
                    ColourOf(inside),
                    ColourOf(edge?.Colour),
                    Scale * (edge?.Width ?? 0)
                );
                break;
            case TextShape text:
                Write(canvas, text);
                break;
        }
    }

    private static void Stroke(OfficeRasterCanvas canvas, OfficePoint[] points, Pen pen)
    {
        var width = Scale * pen.Width;
        if (pen.Dashes is not { } dashes)
        {
            canvas.DrawPolyline(points, ColourOf(pen.Colour), width);
            return;
        }

        // The library rounds each dash off, which lengthens it by the pen's width.
        var pattern = dashes.Select((length, i) => Math.Max(0.1, Scale * length + (i % 2 == 0 ? -width : width)));
        canvas.DrawPatternedPolyline(points, ColourOf(pen.Colour), width, [.. pattern]);
    }

    // Each letter goes where the PDF has it.
    private static void Write(OfficeRasterCanvas canvas, TextShape shape)
    {
        var (start, text, style, angle) = shape;
        var (sin, cos) = double.SinCosPi(angle / 180);
        var size = Scale * style.Size;
        var advance = 0.0;
        foreach (var (run, isFallback) in Typeface.Runs(text))
        {
            var font = FontOf(style.Face, isFallback);
            foreach (var letter in run)
            {
                var contours = font.GetTextContours(letter.ToString(), advance, -font.BaselineOffset(size), size);
                canvas.FillPolygonsNonZero(
                    contours.ConvertAll(contour => contour.ConvertAll(Placed)),
                    ColourOf(style.Colour)
                );
                advance += size * Typeface.Width(letter, style.Face);
            }
        }

        OfficePoint Placed(OfficePoint point) =>
            new(Scale * start.X + cos * point.X - sin * point.Y, Scale * start.Y + sin * point.X + cos * point.Y);
    }

    private static OfficeTrueTypeFont FontOf(Face face, bool isFallback) =>
        Fonts.GetOrAdd(isFallback ? Typeface.FallbackFileName : Typeface.FileNameOf(face), name =>
            OfficeTrueTypeFont.TryLoad(Typeface.FileNamed(name))!
        );

    private static OfficeColor ColourOf(Colour? colour) =>
        colour is { } known
            ? OfficeColor.FromRgba(known.Red, known.Green, known.Blue, (byte)Math.Round(255 * known.Opacity))
            : OfficeColor.Transparent;
}
