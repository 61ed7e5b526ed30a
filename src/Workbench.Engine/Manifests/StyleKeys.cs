using System.Text.RegularExpressions;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Keys;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The keys of a manifest's <c>style</c>.</summary>
internal static partial class StyleKeys
{
    private const double PointsInAnInch = 72;

    public static KeyTable<PageStyle> Table { get; } =
        new("'style'")
        {
            {
                "layout",
                Choice<PageLayout>("layout"),
                "`one-column`",
                "the columns of the article",
                (style, layout) => style with { Layout = layout }
            },
            {
                "font-size",
                Count(PageStyle.SmallestFont, 12),
                "8",
                "in points, of all text in figures, and of tables that fit in it",
                (style, size) => style with { FontSize = size }
            },
            {
                "text-width",
                Length(least: 7),
                "384pt, or 516pt in two columns",
                "the article's `\\textwidth`",
                (style, width) => style with { TextWidth = width }
            },
            {
                "column-width",
                Length(least: 6.5),
                "half the text's, less 6pt",
                "its `\\columnwidth`, in two columns",
                (style, width) => style with { ColumnWidth = width }
            },
            {
                "text-height",
                Length(least: 15),
                "548pt, or 672pt in two columns",
                "its `\\textheight`",
                (style, height) => style with { TextHeight = height }
            },
        };

    /// <param name="least">In centimetres. In less, a chart or a caption has no room.</param>
    private static Shape<double> Length(double least) =>
        new("a length in `pt`, `mm`, `cm` or `in`", Of("string"), (fields, key) =>
        {
            const double Most = 40;
            if (fields.Text(key) is not { } text)
                return null;

            var points = PointsOf(text);
            if (points is null)
                fields.Fault(
                    key,
                    $"{Spelling.Quote(text)} is no length; write one with its unit, such as 468pt or 16.5cm"
                );
            else if (points * 2.54 / PointsInAnInch is var centimetres && (centimetres < least || centimetres > Most))
                fields.Fault(key, $"must be from {Phrases.Typed(least)}cm to {Phrases.Typed(Most)}cm");
            else
                return points;
            return null;
        });

    private static double? PointsOf(string text)
    {
        var parts = WithUnit().Match(text.Trim()).Groups;
        var inAnInch = parts["unit"].Value.ToLowerInvariant() switch
        {
            "pt" => 72.27,
            "mm" => 25.4,
            "cm" => 2.54,
            _ => 1,
        };
        return Numbers.Real(parts["number"].Value) * PointsInAnInch / inAnInch;
    }

    [GeneratedRegex(@"^(?<number>[0-9.]+) *(?<unit>pt|mm|cm|in)$", RegexOptions.IgnoreCase)]
    private static partial Regex WithUnit();
}
