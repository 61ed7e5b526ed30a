using System.Text.RegularExpressions;

namespace Workbench.Core.Text;

/// <summary>Compares names whatever their case and punctuation, as papers spell them: L-SHADE is lshade.</summary>
internal static partial class PaperNames
{
    private const string Joint = @"[-_/.\s‐‑–—−]";

    public static bool AreAlike(string a, string b) => Key(a) == Key(b);

    /// <summary>Those that are spelt just so, in any case, or else those that are spelt alike.</summary>
    public static List<T> Among<T>(string name, IEnumerable<T> items, Func<T, string> nameOf)
    {
        var exact = items.Where(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase)).ToList();
        if (exact.Count > 0)
            return exact;
        var key = Key(name);
        return [.. items.Where(item => Key(nameOf(item)) == key)];
    }

    /// <summary>Whether the name is the first or the last words of an id: GA of ga-real, or F5 of bbob/f5.</summary>
    public static bool IsPartOf(string name, string id) =>
        Heads(name, id, "/-") || AreAlike(name, id[(id.LastIndexOf('/') + 1)..]);

    /// <summary>Whether the name is all of an id before one of these signs.</summary>
    public static bool Heads(string name, string id, string signs) =>
        id.Index().Any(place => signs.Contains(place.Item) && AreAlike(name, id[..place.Index]));

    /// <summary>Equal for names that are spelt alike.</summary>
    public static string Key(string name)
    {
        // Numbers stay apart, so that f1-5 is not f15, and a label's "w=-1" keeps its sign.
        var joined = Joints().Replace(name.ToLowerInvariant(), joint => joint.Groups["between"].Success ? "." : "");
        return LeadingZeros().Replace(joined, "");
    }

    [GeneratedRegex($@"(?<between>(?<=[0-9])(?>{Joint}+)(?=[0-9]))|(?<!=|{Joint}){Joint}+|[()]")]
    private static partial Regex Joints();

    [GeneratedRegex(@"(?<=\p{L})0+(?=[0-9])")]
    private static partial Regex LeadingZeros();
}
