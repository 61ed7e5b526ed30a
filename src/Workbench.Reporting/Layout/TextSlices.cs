using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Layout;

/// <summary>The typography of titles, headings, paragraphs and captions.</summary>
internal static class TextSlices
{
    private const double Pad = 9;

    public static IEnumerable<Slice> Of(TitleBlock block)
    {
        var size = block.Title.Length > 90 ? 17 : 24;
        yield return Lines(Shortened(block.Title), new TextStyle(size, Theme.Accent, Face.Bold), leading: 1.16 * size);
        if (block.Authors.Length > 0)
            yield return Lines(Shortened(block.Authors), new TextStyle(11.5, Theme.Ink)) with
            {
                SpaceBefore = 5,
            };
        yield return Lines(block.Summary, Theme.Body with { Colour = Theme.Muted }) with
        {
            SpaceBefore = 4,
        };

        static string Shortened(string text) => text.Length > 400 ? text[..400] + "…" : text;
    }

    public static Slice Of(Heading heading)
    {
        var (size, space) = heading.Level switch
        {
            1 => (16.0, 26),
            2 => (12.0, 16),
            _ => (11.0, 16),
        };
        var style = new TextStyle(size, heading.Level == 1 ? Theme.Accent : Theme.Ink, Face.Bold);
        var aside = Theme.Caption.Fit(
            heading.Aside ?? "",
            Math.Max(0.45 * Theme.Width, Theme.Width - style.WidthOf(heading.Text) - 12)
        );
        var text = Lines(heading.Text, style, width: Theme.Width - Theme.Caption.WidthOf(aside) - 10);
        return new Slice(text.Height + (heading.Level == 2 ? 0 : 3), canvas =>
        {
            text.Draw(canvas);
            canvas.Text(Theme.Width, style.Leading / 2 + style.Drop, aside, Theme.Caption, Align.Right);
            if (heading.Level != 2)
                canvas.Line(
                    heading.Level == 1 ? new Pen(Theme.Accent, 0.8) : new Pen(Theme.Rule, 0.4),
                    0,
                    text.Height + 1,
                    Theme.Width,
                    text.Height + 1
                );
        })
        {
            SpaceBefore = space,
            KeepWithNext = true,
            Heading = heading,
        };
    }

    public static IEnumerable<Slice> Of(Paragraph paragraph) =>
        paragraph.Kind switch
        {
            ParagraphKind.Headline =>
            [
                Panel(paragraph.Text, new TextStyle(HeadlineSize(paragraph.Text), Theme.Ink), bar: true) with
                {
                    SpaceBefore = 14,
                },
            ],
            ParagraphKind.Code =>
            [
                Panel(paragraph.Text, new TextStyle(8.5, Theme.Ink), bar: false) with
                {
                    SpaceBefore = 4,
                },
            ],
            ParagraphKind.Subhead =>
            [
                Lines(paragraph.Text, new TextStyle(11, Theme.Accent, Face.Bold)) with
                {
                    SpaceBefore = 12,
                    KeepWithNext = true,
                },
            ],
            ParagraphKind.Bullet => Flow(paragraph.Text, Theme.Body with { Size = 9 }, space: 3, indent: 10),
            ParagraphKind.Reference => Flow(paragraph.Text, Theme.Body with { Size = 8.5 }, space: 3.5),
            ParagraphKind.Note => Flow(paragraph.Text, Theme.Caption, space: 4),
            _ => Flow(paragraph.Text, Theme.Body, space: 6),
        };

    public static Slice Caption(string label, RichText text) =>
        Lines($"{label + ".":b} {text}", Theme.Caption, leading: 10.8);

    private static double HeadlineSize(RichText text) =>
        text.ToString().Length switch
        {
            <= 260 => 12.5,
            <= 440 => 11.5,
            <= 640 => 10.5,
            _ => 9.5,
        };

    private static IEnumerable<Slice> Flow(RichText text, TextStyle style, double space, double indent = 0)
    {
        var lines = TextFlow.Wrap(text, style, Theme.Width - indent);
        return lines.Select(
            (line, i) =>
                new Slice(style.Leading, canvas =>
                {
                    if (i == 0 && indent > 0)
                        canvas.Circle(new Point(2.5, style.Leading / 2 + 0.6), 1.4, Theme.Bad);
                    line.Draw(canvas, indent, style.Leading / 2 + style.Drop);
                })
                {
                    SpaceBefore = i == 0 ? space : 0,
                    // No first or last line is left alone on a page.
                    KeepWithNext = i < lines.Count - 1 && (i == 0 || i == lines.Count - 2),
                }
        );
    }

    private static Slice Panel(RichText text, TextStyle style, bool bar)
    {
        var inner = Lines(text, style, width: Theme.Width - 2 * Pad - 4);
        var pad = bar ? Pad : 4;
        return new Slice(inner.Height + 2 * pad, canvas =>
        {
            canvas.Rectangle(new Box(0, 0, Theme.Width, inner.Height + 2 * pad), Theme.Wash);
            if (bar)
                canvas.Rectangle(new Box(0, 0, 3, inner.Height + 2 * pad), Theme.Accent);
            inner.Draw(canvas.At(bar ? Pad + 4 : Pad, pad));
        });
    }

    private static Slice Lines(RichText text, TextStyle style, double width = Theme.Width, double? leading = null)
    {
        var lines = TextFlow.Wrap(text, style, width);
        var step = leading ?? style.Leading;
        return new Slice(lines.Count * step, canvas =>
        {
            foreach (var (i, line) in lines.Index())
                line.Draw(canvas, 0, (i + 0.5) * step + style.Drop);
        });
    }
}
