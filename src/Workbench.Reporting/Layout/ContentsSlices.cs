using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Layout;

/// <summary>The table of contents: a strip with the sections in columns.</summary>
internal static class ContentsSlices
{
    private const int Rows = 3;
    private const double Pad = 5;

    public static Slice Of(IReadOnlyList<Heading> sections, Func<Heading, int> pageOf)
    {
        var style = Theme.Caption with { Size = 7.5 };
        var columns = Math.Max(4, (sections.Count + Rows - 1) / Rows);
        return new Slice(Pad + Rows * style.Leading, Draw) { SpaceBefore = 10 };

        void Draw(Canvas canvas)
        {
            canvas.Line(new Pen(Theme.Rule, 0.4), 0, 0, Theme.Width, 0);
            foreach (var (i, section) in sections.Index())
            {
                var line = new Box(0, Pad + i % Rows * style.Leading, Theme.Width, style.Leading);
                Entry(canvas, line.Column(i / Rows, columns), section, style, pageOf(section));
            }
        }
    }

    private static void Entry(Canvas canvas, Box box, Heading heading, TextStyle style, int page)
    {
        var text = style.Fit(heading.Text, box.Width - 18);
        var number = Whole(page);
        var baseline = box.Centre.Y + style.Drop;
        canvas.Text(box.Left, baseline, text, style);
        canvas.Line(
            new Pen(Theme.Rule, 0.6, [0.6, 2.4]),
            box.Right - style.WidthOf(number) - 3,
            baseline - 0.4,
            box.Left + style.WidthOf(text) + 3,
            baseline - 0.4
        );
        canvas.Text(box.Right, baseline, number, style, Align.Right);
        canvas.Link(box, heading.Anchor);
    }
}
