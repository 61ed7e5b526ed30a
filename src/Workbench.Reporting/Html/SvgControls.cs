using System.Text.Json;
using System.Xml.Linq;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Export;
using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Html;

/// <summary>The clear areas over a figure that answer to the pointer and the keyboard.</summary>
internal static class SvgControls
{
    public static IEnumerable<XElement> Of(
        IReadOnlyList<Shape> shapes,
        Func<string, string?, string?> addressOf,
        bool isLive
    )
    {
        var links = shapes.OfType<LinkShape>().ToLookup(link => link.Area);
        foreach (var hint in shapes.OfType<HintShape>())
        {
            string[][] lines =
            [
                [hint.Title],
                .. hint.Lines.Select(string[] (line) => [line.Name, line.Value]),
            ];
            var area = SvgWriter.Rectangle(
                hint.Area,
                ("class", "hint"),
                ("data-hint", JsonSerializer.Serialize(lines))
            );
            yield return Linked(area, links[hint.Area].FirstOrDefault());
        }

        foreach (var link in isLive ? [] : links.Select(own => own.First()))
            yield return Linked(SvgWriter.Rectangle(link.Area, ("class", "hint")), link);
        foreach (var key in isLive ? shapes.OfType<KeyShape>() : [])
        {
            var name = Typeface.Printable(key.Series!);
            yield return SvgWriter.Rectangle(
                key.Area,
                ("class", "key"),
                ("data-key", name),
                ("role", "button"),
                ("tabindex", "0"),
                ("aria-label", $"Show {name}")
            );
        }

        // The arrow keys lead through a figure's areas, so that they are not hundreds of stops for the Tab key.
        XElement Linked(XElement area, LinkShape? link)
        {
            if (link is null || addressOf(link.Anchor, link.Rival) is not { } address)
                return area;

            var anchor = SvgWriter.Element("a", ("href", address), ("tabindex", "-1"));
            anchor.Add(area);
            return anchor;
        }
    }
}
