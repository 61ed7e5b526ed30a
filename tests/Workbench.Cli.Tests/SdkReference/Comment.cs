using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Workbench.Cli.Tests.SdkReference;

/// <summary>Turns XML comments into one line of Markdown.</summary>
internal static class Comment
{
    /// <summary>The summary, the parameters and the other parts of a symbol's comment.</summary>
    public static IEnumerable<XElement> Of(ISymbol symbol) =>
        symbol.GetDocumentationCommentXml() is { Length: > 0 } xml
            ? XElement.Parse(xml, LoadOptions.PreserveWhitespace).Elements()
            : [];

    public static string Markdown(IEnumerable<XElement> parts) =>
        Regex.Replace(string.Join(' ', parts.Select(part => Lead(part) + Text(part))), @"\s+", " ").Trim();

    /// <summary>A code example as a block, without the indentation of its comment.</summary>
    public static string Fenced(XElement code)
    {
        var lines = code.Value.ReplaceLineEndings("\n").TrimEnd().TrimStart('\n').Split('\n');
        var margin = lines[0].Length - lines[0].TrimStart().Length;
        return string.Join('\n', ["```csharp", .. lines.Select(line => line[Math.Min(margin, line.Length)..]), "```"]);
    }

    private static string Lead(XElement part) =>
        part.Name.LocalName switch
        {
            "param" or "typeparam" => $"{Target(part)}: ",
            "returns" => "Returns: ",
            "exception" => $"Throws {Target(part)}: ",
            "inheritdoc" => "As in the member that it implements.",
            _ => "",
        };

    private static string Text(XNode node) =>
        node switch
        {
            XText text => Regex.Replace(text.Value, @"[*<]|(?<!\w)_|_(?!\w)", @"\$0"),
            XElement { Name.LocalName: "c" or "code" } code => $"`{code.Value.Trim()}`",
            XElement { IsEmpty: true } link => Target(link),
            XElement element => string.Concat(element.Nodes().Select(Text)),
            _ => "",
        };

    // M:Workbench.Sdk.Search.Record(System.String) becomes Search.Record.
    private static string Target(XElement link) =>
        link.FirstAttribute is { Value: var name }
            ? "`" + Regex.Replace(name, @"^\w:(Workbench\.Sdk\.|System\.)?|[(`].*", "").Replace("Int64.", "long.") + "`"
            : "";
}
