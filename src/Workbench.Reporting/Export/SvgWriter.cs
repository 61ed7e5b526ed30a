using System.Globalization;
using System.Xml.Linq;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Export;

/// <summary>
/// Writes a figure as SVG. Text stays text, held to its printed width so that any font keeps the layout.
/// </summary>
internal static class SvgWriter
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Write(Figure figure)
    {
        var root = Of(figure.DrawnAlone().Shapes, figure.Alone, "clip");
        root.AddFirst(new XElement(Svg + "desc", Typeface.Printable(figure.Caption.ToString())));
        return root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    /// <param name="shapes">Only those that have ink are written.</param>
    /// <param name="page">Its size, in points.</param>
    /// <param name="id">What its ids start with, which must be unique in a web page.</param>
    public static XElement Of(IEnumerable<Shape> shapes, Box page, string id)
    {
        var inked = shapes.Where(shape => shape is PathShape or CircleShape or TextShape).ToList();
        var clips = inked.Select(shape => shape.Clip).OfType<Box>().Distinct().ToList();
        var root = Element(
            "svg",
            ("width", $"{Number(page.Width)}pt"),
            ("height", $"{Number(page.Height)}pt"),
            ("viewBox", $"0 0 {Number(page.Width)} {Number(page.Height)}"),
            ("font-family", $"'{Typeface.Family}', 'Source Sans Pro', Calibri, Arial, sans-serif"),
            ("stroke-linejoin", "round")
        );
        foreach (var (i, box) in clips.Index())
            root.Add(new XElement(Svg + "clipPath", new XAttribute("id", $"{id}{i}"), Rectangle(box)));
        foreach (var shape in inked)
        {
            var element = ElementOf(shape);
            element.SetAttributeValue("data-series", shape.Series is { } name ? Typeface.Printable(name) : null);
            root.Add(
                shape.Clip is { } box
                    ? new XElement(Svg + "g", new XAttribute("clip-path", $"url(#{id}{clips.IndexOf(box)})"), element)
                    : element
            );
        }

        return root;
    }

    public static XElement Rectangle(Box box, params (string Name, string? Value)[] attributes) =>
        Element(
            "rect",
            [
                ("x", Number(box.Left)),
                ("y", Number(box.Top)),
                ("width", Number(box.Width)),
                ("height", Number(box.Height)),
                .. attributes,
            ]
        );

    private static XElement ElementOf(Shape shape) =>
        shape switch
        {
            PathShape path => Element(
                path.Closed ? "polygon" : "polyline",
                [("points", Points(path.Points)), .. Paint(path.Fill, path.Pen)]
            ),
            CircleShape(var (x, y), var radius, var fill, var pen) => Element(
                "circle",
                [("cx", Number(x)), ("cy", Number(y)), ("r", Number(radius)), .. Paint(fill, pen)]
            ),
            _ => ElementOf((TextShape)shape),
        };

    private static XElement ElementOf(TextShape shape)
    {
        var ((x, y), text, style, angle) = shape;
        var element = Element(
            "text",
            [
                ("x", Number(x)),
                ("y", Number(y)),
                ("font-size", Number(style.Size)),
                .. Paint(style.Colour, null),
                ("font-weight", style.Face == Face.Bold ? "600" : null),
                ("font-style", style.Face == Face.Italic ? "italic" : null),
                ("textLength", Number(style.WidthOf(text))),
                ("lengthAdjust", "spacingAndGlyphs"),
                ("transform", angle == 0 ? null : $"rotate({Number(angle)} {Number(x)} {Number(y)})"),
            ]
        );
        element.Add(new XAttribute(XNamespace.Xml + "space", "preserve"), text);
        return element;
    }

    private static (string, string?)[] Paint(Colour? fill, Pen? pen) =>
        [
            ("fill", fill?.Hex ?? "none"),
            ("fill-opacity", Opacity(fill)),
            ("stroke", pen?.Colour.Hex),
            ("stroke-opacity", Opacity(pen?.Colour)),
            ("stroke-width", pen is null ? null : Number(pen.Width)),
            ("stroke-dasharray", pen?.Dashes is { } dashes ? string.Join(' ', dashes.Select(Number)) : null),
        ];

    public static XElement Element(string name, params (string Name, string? Value)[] attributes) =>
        new(
            Svg + name,
            attributes.Where(entry => entry.Value is not null).Select(entry => new XAttribute(entry.Name, entry.Value!))
        );

    private static string? Opacity(Colour? colour) => colour is { Opacity: < 1 } known ? Number(known.Opacity) : null;

    private static string Points(Point[] points) =>
        string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"));

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
