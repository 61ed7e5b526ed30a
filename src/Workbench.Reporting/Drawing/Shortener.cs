using System.Text.RegularExpressions;

namespace Workbench.Reporting.Drawing;

/// <summary>
/// Shortens labels that stand together by the words that they share, and keeps what tells them apart.
/// </summary>
internal sealed partial class Shortener(IEnumerable<string> labels)
{
    private List<HashSet<string>> WordSets =>
        field ??= [.. labels.Distinct().Select(label => Pieces(label).Select(WordOf).Where(IsWord).ToHashSet())];

    public string Fit(string label, TextStyle style, double width)
    {
        if (Fits(label))
            return label;
        var pieces = Pieces(label);
        var words = Array.ConvertAll(pieces, WordOf);
        var kept = Enumerable.Range(0, pieces.Length).ToHashSet();
        var alike = LookAlikes(words, kept);

        // The commonest words go first, and of equally common ones the last, as a label's start names its family.
        var shared = kept.Where(i => Holders(words[i]) > 1).OrderByDescending(i => (Holders(words[i]), i)).ToList();
        foreach (var i in shared)
        {
            kept.Remove(i);
            if (LookAlikes(words, kept) > alike)
                kept.Add(i);
            if (Fits(Joined(pieces, kept)))
                break;
        }
        return style.Fit(Joined(pieces, kept), width);

        bool Fits(string text) => style.WidthOf(text) <= width + 1e-6;
    }

    private int Holders(string word) => WordSets.Count(set => set.Contains(word));

    /// <summary>How many of the labels have all the words that are kept.</summary>
    private int LookAlikes(string[] words, HashSet<int> kept) =>
        WordSets.Count(set => kept.All(i => !IsWord(words[i]) || set.Contains(words[i])));

    private static string Joined(string[] pieces, HashSet<int> kept) =>
        string.Concat(
            pieces.Select(
                (piece, i) =>
                    kept.Contains(i) ? piece
                    : i == 0 || kept.Contains(i - 1) ? "…"
                    : ""
            )
        );

    private static string[] Pieces(string label) => [.. Piece().Matches(label).Select(match => match.Value)];

    private static string WordOf(string piece) => piece.Trim(' ', '\u00A0', '/', ',', '(', ')');

    private static bool IsWord(string word) => word.Length > 0;

    [GeneratedRegex(@"[^ \u00A0/,]+[ \u00A0/,]*|[ \u00A0/,]+")]
    private static partial Regex Piece();
}
