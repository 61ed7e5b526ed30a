using System.Text.RegularExpressions;

namespace Workbench.Reporting.Fitting;

/// <summary>
/// Measures text in a font that we do not choose. The widths are those of Computer Modern, the widest that journals
/// use, so what fits here fits in Times too.
/// </summary>
/// <param name="Size">In points.</param>
internal sealed partial record ArticleType(int Size)
{
    private const int LongestWord = 22;

    // In ems, at 7 points.
    private static readonly Dictionary<char, double> Widths = new (double Width, string Letters)[]
    {
        (0.33, "!',.:;[]`il"),
        (0.36, "fj"),
        (0.39, " -\u00A0"),
        (0.42, "I"),
        (0.45, "()rt"),
        (0.46, "s"),
        (0.51, "cez"),
        (0.54, "?"),
        (0.57, "$*/0123456789ago–"),
        (0.59, "J"),
        (0.6, "\"\\^_{|}~"),
        (0.61, "kqvxy"),
        (0.64, "Sbdhnpu"),
        (0.7, "Z"),
        (0.71, "L"),
        (0.74, "F"),
        (0.77, "EP"),
        (0.8, "B"),
        (0.82, "CTw"),
        (0.83, "R"),
        (0.85, "AHNUVXY"),
        (0.87, "D"),
        (0.88, "&+=@KOQ"),
        (0.89, "G"),
        (0.9, "<>−≈×"),
        (0.94, "#%m"),
        (1.03, "M"),
        (1.16, "W"),
    }
        .SelectMany(row => row.Letters, (row, letter) => KeyValuePair.Create(letter, row.Width))
        .ToDictionary();

    public double Leading => Math.Round(1.15 * Size, 1);

    // Its larger sizes are cut narrower.
    private double Em =>
        Size
        * Size switch
        {
            7 => 1,
            8 => 0.945,
            9 => 0.92,
            _ => 0.9,
        };

    public double WidthOf(string text) => Em * text.Sum(WidthOf);

    /// <summary>The least width to which it can be wrapped.</summary>
    public double LeastOf(string text) => Words(text).Select(word => WidthOf(word.TrimEnd())).DefaultIfEmpty().Max();

    /// <summary>There is always one line.</summary>
    public List<string> Wrap(string text, double width)
    {
        List<string> lines = [""];
        foreach (var word in Words(text))
        {
            if (lines[^1].Length > 0 && WidthOf((lines[^1] + word).TrimEnd()) > width + 1e-6)
                lines.Add("");
            lines[^1] += word;
        }

        return lines.ConvertAll(line => line.TrimEnd());
    }

    /// <summary>The pieces between which a line may end, each with the spaces after it.</summary>
    public static IEnumerable<string> Words(string text) =>
        Word()
            .Matches(text)
            .SelectMany(word => word.Value.EnumerateRunes().Chunk(LongestWord), (_, runes) => string.Concat(runes));

    private static double WidthOf(char letter)
    {
        const double AsCodePoint = 5.2;
        if (Widths.TryGetValue(letter, out var width))
            return width;
        if (char.IsNumber(letter))
            return Widths['0'];
        return letter < '\u0400' || letter is >= '\u2000' and < '\u2300' ? 0.9 : AsCodePoint;
    }

    // A hyphen in a number, or after one letter as in L-SHADE, is no place to break.
    [GeneratedRegex(@".+?(?: +|(?<=\p{L}{2}[-/_])(?=\S)|$)", RegexOptions.Singleline)]
    private static partial Regex Word();
}
