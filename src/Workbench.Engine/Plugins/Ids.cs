using System.IO.Enumeration;
using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>The rules of ids: braces in declarations, wildcards in manifests, and their order.</summary>
internal static class Ids
{
    /// <summary>"a/{b,c}" is "a/b" and "a/c".</summary>
    public static IEnumerable<string> Expand(string pattern)
    {
        var open = pattern.IndexOf('{', StringComparison.Ordinal);
        var close = pattern.IndexOf('}', open + 1);
        return open < 0 || close < 0
            ? [pattern]
            : pattern[(open + 1)..close]
                .Split(',')
                .SelectMany(choice => Expand(pattern[..open] + choice + pattern[(close + 1)..]));
    }

    public static string Checked(string id) =>
        id.Length is > 0 and <= Limits.LabelLength
        && id.All(c => char.IsLetterOrDigit(c) || c is '/' or '-' or '_' or '.' or '+')
            ? id
            : throw new SetupException("is not a usable id; keep to letters, digits and / - _ . +");

    public static bool IsWildcard(string pattern) => pattern.AsSpan().ContainsAny('*', '?');

    /// <summary>The label of an id that a manifest's entry names. A wildcard's label goes before each id.</summary>
    public static string Label(string? given, string pattern, string id) =>
        given is null ? id
        : IsWildcard(pattern) ? $"{given} {id}"
        : given;

    public static bool Matches(string pattern, string id) =>
        FileSystemName.MatchesSimpleExpression(pattern, id, ignoreCase: true);

    /// <summary>Alphabetical, but with numbers by value: f2 comes before f10.</summary>
    public static int Compare(string a, string b)
    {
        var i = 0;
        var j = 0;
        while (i < a.Length && j < b.Length)
        {
            var digitsA = Digits(a, i);
            var digitsB = Digits(b, j);
            if (digitsA > 0 && digitsB > 0 && digitsA != digitsB)
                return digitsA - digitsB;
            var order = char.ToLowerInvariant(a[i]) - char.ToLowerInvariant(b[j]);
            if (order != 0)
                return order;
            i++;
            j++;
        }
        return a.Length - b.Length;
    }

    private static int Digits(string text, int start)
    {
        var end = start;
        while (end < text.Length && char.IsAsciiDigit(text[end]))
            end++;
        return end - start;
    }
}
