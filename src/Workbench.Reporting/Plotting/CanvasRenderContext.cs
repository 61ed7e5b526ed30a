using OxyPlot;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Plotting;

/// <summary>Lets OxyPlot draw on a <see cref="Canvas"/>.</summary>
internal sealed class CanvasRenderContext(Canvas canvas) : ClippingRenderContext
{
    private Canvas? clipped;

    private string? series;

    private Canvas Target => (clipped ?? canvas).For(series);

    public static OxyColor ToOxy(Colour colour) =>
        OxyColor.FromArgb((byte)Math.Round(255 * colour.Opacity), colour.Red, colour.Green, colour.Blue);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (PenOf(stroke, thickness, dashArray) is { } pen)
            Target.Line(pen, points.Select(PointOf));
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        var pen = PenOf(stroke, thickness, dashArray);
        if (fill.IsVisible() || pen is not null)
            Target.Polygon(points.Select(PointOf), fill.IsVisible() ? ColourOf(fill) : null, pen);
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        var style = new TextStyle(fontSize, ColourOf(fill));
        var drop = style.Drop - (int)verticalAlignment * fontSize / 2;
        var (sin, cos) = double.SinCosPi(rotation / 180);
        var align = horizontalAlignment switch
        {
            HorizontalAlignment.Left => Align.Left,
            HorizontalAlignment.Center => Align.Centre,
            _ => Align.Right,
        };
        Target.Text(p.X - drop * sin, p.Y + drop * cos, text, style, align, rotation);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Typeface.Width(text, Face.Regular) * fontSize, fontSize);

    // OxyPlot sets it before it draws each series, which is the only way to learn whose a line is.
    public override void SetToolTip(string? text) => series = text;

    protected override void SetClip(OxyRect clippingRectangle) =>
        clipped = canvas.Clipped(
            new Box(clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height)
        );

    protected override void ResetClip() => clipped = null;

    private static Pen? PenOf(OxyColor colour, double width, double[]? dashes) =>
        colour.IsVisible() && width > 0
            ? new Pen(ColourOf(colour), width, dashes?.Select(length => length * width).ToArray())
            : null;

    private static Colour ColourOf(OxyColor colour) => new(colour.R << 16 | colour.G << 8 | colour.B, colour.A / 255.0);

    private static Point PointOf(ScreenPoint point) => new(point.X, point.Y);
}
