using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Drawing;

/// <summary>Records a vector drawing, free of any file format.</summary>
internal sealed class Canvas
{
    private readonly List<Shape> shapes;
    private readonly Point origin;
    private readonly Box? clip;
    private readonly double unit;

    /// <param name="unit">The points that it records for each unit that is drawn.</param>
    public Canvas(double unit = 1)
        : this([], default, null, unit) { }

    private Canvas(List<Shape> shapes, Point origin, Box? clip, double unit)
    {
        this.shapes = shapes;
        this.origin = origin;
        this.clip = clip;
        this.unit = unit;
    }

    public IReadOnlyList<Shape> Shapes => shapes;

    /// <summary>A view of the same drawing with its origin at this point.</summary>
    public Canvas At(double x, double y) => new(shapes, new Point(origin.X + x, origin.Y + y), clip, unit);

    /// <summary>A view of the same drawing that draws only inside a box.</summary>
    public Canvas Clipped(Box box) => new(shapes, origin, Placed(box), unit);

    public void Line(Pen pen, double x1, double y1, double x2, double y2) => Line(pen, [new(x1, y1), new(x2, y2)]);

    public void Line(Pen pen, IEnumerable<Point> points) => Path(points, closed: false, null, pen);

    public void Polygon(IEnumerable<Point> points, Colour? fill, Pen? pen = null) =>
        Path(points, closed: true, fill, pen);

    public void Rectangle(Box box, Colour? fill, Pen? pen = null) => Polygon(box.Corners, fill, pen);

    public void Circle(Point centre, double radius, Colour? fill, Pen? pen = null) =>
        Add(new CircleShape(Placed(centre), unit * radius, fill, Sized(pen)));

    /// <summary>
    /// Draws a line of text aligned to a point of its baseline, and turned clockwise about it by an angle in degrees.
    /// </summary>
    public void Text(
        double x,
        double baseline,
        string text,
        TextStyle style,
        Align align = Align.Left,
        double angle = 0
    )
    {
        var back =
            style.WidthOf(text)
            * align switch
            {
                Align.Left => 0,
                Align.Centre => 0.5,
                _ => 1,
            };
        var (sin, cos) = double.SinCosPi(angle / 180);
        // Both spaces are one glyph, so a single no-break space would make every space of a PDF copy as one.
        var printed = Typeface.Printable(text).Replace('\u00A0', ' ');
        if (!string.IsNullOrWhiteSpace(printed))
            Add(
                new TextShape(
                    Placed(new Point(x - back * cos, baseline - back * sin)),
                    printed,
                    style with
                    {
                        Size = Math.Round(unit * style.Size, 6),
                    },
                    angle
                )
            );
    }

    public void Link(Box area, string anchor) => Add(new LinkShape(Placed(area), anchor));

    private void Path(IEnumerable<Point> points, bool closed, Colour? fill, Pen? pen)
    {
        if (points.Select(Placed).ToArray() is { Length: > 1 } placed)
            Add(new PathShape(placed, closed, fill, Sized(pen)));
    }

    private void Add(Shape shape) => shapes.Add(clip is null ? shape : shape with { Clip = clip });

    // A hundredth of a point is finer than print, and keeps files small.
    private Point Placed(Point point) =>
        new(Math.Round(unit * (origin.X + point.X), 2), Math.Round(unit * (origin.Y + point.Y), 2));

    private Box Placed(Box box) =>
        new(unit * (origin.X + box.Left), unit * (origin.Y + box.Top), unit * box.Width, unit * box.Height);

    private Pen? Sized(Pen? pen) =>
        pen is null ? null : new(pen.Colour, unit * pen.Width, pen.Dashes?.Select(length => unit * length).ToArray());
}
