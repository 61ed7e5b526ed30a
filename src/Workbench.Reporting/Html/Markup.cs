using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Workbench.Reporting.Html;

/// <summary>
/// HTML, written as an interpolated string. Whatever fills a hole is encoded unless it is markup itself, so a user's
/// label is always just text.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder html = new(literalLength + 16 * formattedCount);

    public static Markup Empty => new(0, 0);

    /// <summary>Keeps C# from making a plain string, as it would in a lambda or a conditional.</summary>
    public static Markup Of(Markup markup) => markup;

    /// <summary>For our own style sheets, and for XML that a library has encoded.</summary>
    public static Markup Trusted(string html)
    {
        var markup = Empty;
        markup.AppendLiteral(html);
        return markup;
    }

    public static Markup If(bool condition, Markup markup) => condition ? markup : Empty;

    public void AppendLiteral(string text) => html.Append(text);

    public void AppendFormatted(string? text) => html.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted(long number) => html.Append(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(Markup markup) => html.Append(markup.html);

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (var part in parts)
            AppendFormatted(part);
    }

    public override string ToString() => html.ToString();
}
