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
    private const double Margin = 4;

    public double Width { get; init; } = Theme.Width;

    /// <summary>What is exported in its place: its panels, each made to stand alone.</summary>
    public Func<IEnumerable<Figure>>? Parts { get; init; }

    /// <summary>Its page when exported.</summary>
    public Box Alone => new(0, 0, Math.Ceiling(Width + 2 * Margin), Math.Ceiling(Height + 2 * Margin));

    /// <summary>Two figures as the halves of one.</summary>
    public static Figure SideBySide(string name, Figure left, Figure right)
    {
        return new Figure(
            name,
            $"{"Left:":i} {left.Caption} {"Right:":i} {right.Caption}",
            Math.Max(left.Height, right.Height),
            Draw
        )
        {
            Parts = () => [left, right],
        };

        void Draw(Canvas canvas, Box box)
        {
            left.Draw(canvas, box.Column(0, 2));
            right.Draw(canvas, box.Column(1, 2));
        }
    }

    public Canvas DrawnAlone()
    {
        var canvas = new Canvas();
        Draw(canvas, new Box(Margin, Margin, Width, Height));
        return canvas;
    }
}
