using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Plotting;

internal enum Marker
{
    None,
    Circle,
    Square,
    Triangle,
    Diamond,
    InvertedTriangle,
    Arrowhead,
}

/// <summary>A colour, a dash pattern and a marker, any one of which tells an algorithm from the others.</summary>
internal sealed record SeriesStyle(Pen Pen, Marker Marker = Marker.None, bool Hollow = false)
{
    /// <summary>That of its algorithm, if it is one's own.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Okabe and Ito's colours for colour-blind readers, less their yellow, which is faint on white; then Tol's wine,
    /// indigo and olive, a brown and a grey.
    /// </summary>
    public static IReadOnlyList<SeriesStyle> Distinct { get; } =
    [
        new(new Pen(new Colour(0x0072B2), 1.2), Marker.Circle),
        new(new Pen(new Colour(0xD55E00), 1.2, [5, 1.8]), Marker.Square),
        new(new Pen(new Colour(0x009E73), 1.2, [5, 1.5, 1.2, 1.5]), Marker.Triangle),
        new(new Pen(new Colour(0xCC79A7), 1.3, [1.4, 1.4]), Marker.Diamond),
        new(new Pen(new Colour(0x222222), 1.0, [8, 2]), Marker.InvertedTriangle),
        new(new Pen(new Colour(0xE69F00), 1.2, [2.8, 1.6]), Marker.Circle, Hollow: true),
        new(new Pen(new Colour(0x56B4E9), 1.2, [5, 1.3, 1.2, 1.3, 1.2, 1.3]), Marker.Square, Hollow: true),
        new(new Pen(new Colour(0x882255), 1.1, [3, 3]), Marker.Triangle, Hollow: true),
        new(new Pen(new Colour(0x332288), 1.1, [10, 1.5, 2.5, 1.5]), Marker.Diamond, Hollow: true),
        new(new Pen(new Colour(0x999933), 1.3, [1, 2.6]), Marker.InvertedTriangle, Hollow: true),
        new(new Pen(new Colour(0x663300), 1.1, [2.8, 1.2, 2.8, 4]), Marker.Arrowhead),
        new(new Pen(new Colour(0x777777), 1.2, [6, 4]), Marker.Arrowhead, Hollow: true),
    ];

    /// <summary>
    /// Beyond the <see cref="Distinct"/> ones, their colours come round again with other dashes and markers.
    /// </summary>
    public static SeriesStyle Nth(int index)
    {
        var round = index / Distinct.Count;
        var dashes = Distinct[(index + 3 * round) % Distinct.Count].Pen.Dashes;
        var marked = Distinct[(index + round) % Distinct.Count];
        return marked with { Pen = Distinct[index % Distinct.Count].Pen with { Dashes = dashes } };
    }

    public static SeriesStyle Crowd { get; } = new(new Pen(new Colour(0xBCC2C9), 0.45));

    /// <summary>For boxes and dots, where the crowd's lines would be too faint.</summary>
    public Colour Solid => Marker == Marker.None ? new Colour(0x8A929B) : Pen.Colour;

    /// <summary>In the user's colour, if there is one. Its dashes and its marker still tell it apart.</summary>
    public SeriesStyle In(int? rgb) => rgb is { } own ? this with { Pen = Pen with { Colour = new(own) } } : this;

    public void DrawSwatch(Canvas canvas, double left, double y, double width)
    {
        canvas.For(Name).Line(Pen, left, y, left + width, y);
        DrawMarker(canvas, new Point(left + width / 2, y));
    }

    /// <summary>The marker, or a plain dot for a style that has none.</summary>
    public void DrawDot(Canvas canvas, Point at)
    {
        if (Marker == Marker.None)
            canvas.Circle(at, 1.5, Solid);
        DrawMarker(canvas, at);
    }

    public void DrawMarker(Canvas canvas, Point at)
    {
        canvas = canvas.For(Name);
        var fill = Hollow ? Theme.White : Pen.Colour;
        var edge = new Pen(Pen.Colour, 0.7);
        var (corners, radius, turn) = Marker switch
        {
            Marker.Square => (4, 2.4, 0.25),
            Marker.Diamond => (4, 2.4, 0),
            Marker.Triangle => (3, 2.5, 0),
            Marker.Arrowhead => (3, 2.5, 0.5),
            _ => (3, 2.5, 1.0),
        };
        if (Marker == Marker.Circle)
            canvas.Circle(at, 1.9, fill, edge);
        else if (Marker != Marker.None)
        {
            canvas.Polygon(
                Enumerable
                    .Range(0, corners)
                    .Select(i => double.SinCosPi(turn + 2.0 * i / corners))
                    .Select(angle => new Point(at.X + radius * angle.SinPi, at.Y - radius * angle.CosPi)),
                fill,
                edge
            );
        }
    }
}
