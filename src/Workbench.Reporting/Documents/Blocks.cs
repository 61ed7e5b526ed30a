using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Documents;

internal abstract record Block;

/// <summary>The opening of the first page.</summary>
internal sealed record TitleBlock(string Title, string Authors, string Summary) : Block;

/// <summary>
/// Level 1 is a section, 2 a part of one, 3 an item such as a problem. All are bookmarked.
/// </summary>
internal sealed record Heading(int Level, string Text) : Block
{
    /// <summary>What links call it; unique in a document.</summary>
    public string Anchor { get; init; } = Text;

    /// <summary>A few words set small at the end of its line.</summary>
    public string? Aside { get; init; }

    /// <summary>
    /// Whether to start a new page rather than part it from what follows, up to the next heading, if that fits on one.
    /// </summary>
    public bool KeepsTogether { get; init; }
}

internal enum ParagraphKind
{
    Body,
    Headline,
    Subhead,
    Bullet,
    Note,
    Code,
    Reference,
}

internal sealed record Paragraph(RichText Text, ParagraphKind Kind = ParagraphKind.Body) : Block;

internal sealed record PageBreak : Block;

/// <summary>A linked list of the sections that follow it. Its height does not depend on them.</summary>
internal sealed record Contents : Block;

/// <summary>A vector drawing.</summary>
/// <param name="Name">Its file name when exported, without an extension.</param>
/// <param name="Caption">Says how to read it.</param>
/// <param name="Height">In points; a page holds 600 and a caption.</param>
/// <param name="Draw">Draws it inside the box.</param>
internal sealed record Figure(string Name, RichText Caption, double Height, Action<Canvas, Box> Draw) : Block
{
    /// <summary>Around it when it stands alone, for the strokes at its edges.</summary>
    public const double Margin = 2;

    public double Width { get; init; } = Theme.Width;

    /// <summary>Whether it is the next page of the figure before it.</summary>
    public bool Continues { get; init; }

    /// <summary>The points on paper for each unit in which it is laid out.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>Its page when exported, in points.</summary>
    public Box Alone =>
        new(0, 0, Math.Round(Unit * (Width + 2 * Margin), 2), Math.Ceiling(Unit * (Height + 2 * Margin)));

    /// <summary>Two figures as the halves of one.</summary>
    public static Figure SideBySide(string name, Figure left, Figure right)
    {
        return new Figure(
            name,
            $"{"Left:":i} {left.Caption} {"Right:":i} {right.Caption}",
            Math.Max(left.Height, right.Height),
            Draw
        );

        void Draw(Canvas canvas, Box box)
        {
            left.Draw(canvas, box.Column(0, 2));
            right.Draw(canvas, box.Column(1, 2));
        }
    }

    public Canvas DrawnAlone(bool withHints = false)
    {
        var canvas = new Canvas(Unit) { TakesHints = withHints };
        Draw(canvas, new Box(Margin, Margin, Width, Height));
        return canvas;
    }
}
