namespace Workbench.Reporting.Drawing;

/// <summary>What a <see cref="Canvas"/> records, and the PDF and SVG writers draw.</summary>
internal abstract record Shape
{
    public Box? Clip { get; init; }

    /// <summary>The name of the curve that it belongs to, by which a web page can hide it.</summary>
    public string? Series { get; init; }
}

internal sealed record PathShape(Point[] Points, bool Closed, Colour? Fill, Pen? Pen) : Shape;

internal sealed record CircleShape(Point Centre, double Radius, Colour? Fill, Pen? Pen) : Shape;

/// <summary>
/// A line of text from the start of its baseline, turned clockwise about that point by an angle in degrees.
/// </summary>
internal sealed record TextShape(Point Start, string Text, TextStyle Style, double Angle) : Shape;

/// <summary>An area that leads to the heading with this anchor.</summary>
internal sealed record LinkShape(Box Area, string Anchor) : Shape
{
    /// <summary>The label of the algorithm that a reader who follows it wants to see there.</summary>
    public string? Rival { get; init; }
}

/// <summary>The entry of its series in a legend.</summary>
internal sealed record KeyShape(Box Area) : Shape;

/// <summary>An area for which a web page shows values under the pointer.</summary>
internal sealed record HintShape(Box Area, string Title, IReadOnlyList<HintLine> Lines) : Shape;

/// <param name="Name">That of a series, or of a statistic.</param>
/// <param name="Value">As it is printed.</param>
internal sealed record HintLine(string Name, string Value);
