using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Workbench.Reporting.Fitting;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Export;

/// <summary>
/// Turns any text into ASCII that pdflatex prints as that text, with no package and in any font encoding.
/// </summary>
internal static partial class LatexText
{
    private const int LongestUnbroken = 22;

    private static readonly Dictionary<char, string> Commands = new[]
    {
        Table(@"\{0}", "# # % % & & _ _ { { } }"),
        Table(
            @"\{0}{{}}",
            @"\ textbackslash ~ textasciitilde ^ textasciicircum < textless > textgreater | textbar ` textasciigrave "
                + "… ldots ° textdegree ß ss æ ae Æ AE œ oe Œ OE ø o Ø "
                + "O ł l Ł L ı i “ textquotedblleft ” textquotedblright "
                + "‘ textquoteleft ’ textquoteright – textendash — textemdash"
        ),
        Table(
            @"\ensuremath{{\{0}}}",
            "$ $ † dagger α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ "
                + "lambda μ mu \u00B5 mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma "
                + "τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta "
                + "Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω "
                + "Omega × times ≈ approx ≤ leq ≥ geq ≠ neq ± pm ∞ infty · cdot → "
                + "rightarrow √ surd"
        ),
        Table(
            "{0}",
            "ο o Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ "
                + "X − \\ensuremath{-} \u00A0 ~ \" \\texttt{\\char34} [ {[} "
                + "] {]} * {*}"
        ),
    }
        .SelectMany(table => table)
        .ToDictionary();

    private static readonly Dictionary<char, string> Accents = Table(
            "{0}",
            "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . "
                + "\u0308 \" \u030A r \u030B H \u030C v \u0327 c"
        )
        .ToDictionary();

    public static string Escape(string text) =>
        string.Concat(
            Pieces()
                .Matches(text)
                .Select(piece =>
                    piece switch
                    {
                        { Groups: var groups } when groups["up"].Success => Script(piece.Value, "0.75ex"),
                        { Groups: var groups } when groups["down"].Success => Script(piece.Value, "-0.4ex"),
                        // TeX would join these into dashes and quotation marks.
                        { Value: "-" or "'" or "," } when text.AsSpan(piece.Index + 1).StartsWith(piece.Value) =>
                            piece.Value + "{}",
                        _ => string.Concat(piece.Value.EnumerateRunes().Select(Escape)),
                    }
                )
        );

    /// <summary>For a paragraph, in which a long label must not stick out of its line.</summary>
    public static string Breakable(string text) =>
        string.Join(
            ' ',
            text.Split(' ')
                .Select(word =>
                    word.Length <= LongestUnbroken
                        ? Escape(word)
                        : string.Join(@"\allowbreak{}", ArticleType.Words(word).Select(Escape))
                )
        );

    /// <summary>In points of 1/72 inch.</summary>
    public static string Length(double points) => points.ToString("0.##", CultureInfo.InvariantCulture) + "bp";

    /// <summary>Whether it is written as its code point.</summary>
    public static bool Lacks(Rune rune) =>
        Command(rune) is null
        && !(rune.Value is '⁻' or (>= '₀' and <= '₉'))
        && !NumberText.Superscripts.Contains(rune.ToString());

    private static string Escape(Rune rune) =>
        Command(rune) ?? string.Create(CultureInfo.InvariantCulture, $"{{[}}U+{rune.Value:X4}{{]}}");

    private static string? Command(Rune rune)
    {
        if (rune.IsBmp && Commands.TryGetValue((char)rune.Value, out var command))
            return command;
        if (Rune.IsControl(rune) || Rune.IsWhiteSpace(rune))
            return " ";
        if (rune.IsAscii)
            return rune.ToString();
        if (
            Rune.IsLetter(rune)
            && rune.ToString().Normalize(NormalizationForm.FormD) is [var letter, var mark]
            && char.IsAscii(letter)
            && Accents.TryGetValue(mark, out var accent)
        )
            return $@"\{accent}{{{(letter == 'i' ? @"\i" : letter)}}}";
        return null;
    }

    // TeX's own scripts would be under 7 points.
    private static string Script(string digits, string rise) =>
        $@"\raisebox{{{rise}}}[0pt][0pt]{{\fontsize{{7}}{{7}}\selectfont${Digits(digits)}$}}";

    private static string Digits(string scripts) =>
        string.Concat(scripts.Select(digit => digit == '⁻' ? '-' : (char)('0' + char.GetNumericValue(digit))));

    private static IEnumerable<KeyValuePair<char, string>> Table(string format, string pairs) =>
        pairs
            .Split(' ')
            .Chunk(2)
            .Select(pair =>
                KeyValuePair.Create(pair[0][0], string.Format(CultureInfo.InvariantCulture, format, pair[1]))
            );

    [GeneratedRegex($@"(?<up>[⁻{NumberText.Superscripts}]+)|(?<down>[₀-₉]+)|\p{{Cs}}+|.", RegexOptions.Singleline)]
    private static partial Regex Pieces();
}
