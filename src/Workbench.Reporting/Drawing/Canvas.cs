using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Drawing;

/// <summary>Records a vector drawing, free of any file format.</summary>
/// <param name="Unit">The points that it records for each unit that is drawn.</param>
internal sealed record Canvas(double Unit = 1)
{
    private readonly List<Shape> shapes = [];

    public IReadOnlyList<Shape> Shapes => shapes;

    /// <summary>Whether it is for a page that has a pointer, and so is worth its hints.</summary>
    public bool TakesHints { get; init; }

    private Point Origin { get; init; }

    private Box? Clip { get; init; }

    private string? Series { get; init; }

    /// <summary>A view of the same drawing with its origin at this point.</summary>
    public Canvas At(double x, double y) => this with { Origin = new Point(Origin.X + x, Origin.Y + y) };

    /// <summary>A view of the same drawing that draws only inside a box.</summary>
    public Canvas Clipped(Box box) => this with { Clip = Placed(box) };

    /// <summary>A view of the same drawing whose shapes belong to a series.</summary>
    public Canvas For(string? series) => series == Series ? this : this with { Series = series };

    public void Line(Pen pen, double x1, double y1, double x2, double y2) => Line(pen, [new(x1, y1), new(x2, y2)]);

    public void Line(Pen pen, IEnumerable<Point> points) => Path(points, closed: false, null, pen);

    public void Polygon(IEnumerable<Point> points, Colour? fill, Pen? pen = null) =>
        Path(points, closed: true, fill, pen);

    public void Rectangle(Box box, Colour? fill, Pen? pen = null) => Polygon(box.Corners, fill, pen);

    public void Circle(Point centre, double radius, Colour? fill, Pen? pen = null) =>
        Add(new CircleShape(Placed(centre), Unit * radius, fill, Sized(pen)));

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
                        Size = Math.Round(Unit * style.Size, 6),
                    },
                    angle
                )
            );
    }

    public void Link(Box area, string anchor, string? rival = null) =>
        Add(new LinkShape(Placed(area), anchor) { Rival = rival });

    public void Key(Box area) => Add(new KeyShape(Placed(area)));

    public void Hint(Box area, string title, IEnumerable<HintLine> lines)
    {
        if (TakesHints)
            Add(new HintShape(Placed(area), title, [.. lines]));
    }

    private void Path(IEnumerable<Point> points, bool closed, Colour? fill, Pen? pen)
    {
        if (points.Select(Placed).ToArray() is { Length: > 1 } placed)
            Add(new PathShape(placed, closed, fill, Sized(pen)));
    }

    private void Add(Shape shape) =>
        shapes.Add(Clip is null && Series is null ? shape : shape with { Clip = Clip, Series = Series });

    // A hundredth of a point is finer than print, and keeps files small.
    private Point Placed(Point point) =>
        new(Math.Round(Unit * (Origin.X + point.X), 2), Math.Round(Unit * (Origin.Y + point.Y), 2));

    private Box Placed(Box box) =>
        new(Unit * (Origin.X + box.Left), Unit * (Origin.Y + box.Top), Unit * box.Width, Unit * box.Height);

    private Pen? Sized(Pen? pen) =>
        pen is null ? null : new(pen.Colour, Unit * pen.Width, pen.Dashes?.Select(length => Unit * length).ToArray());
}
