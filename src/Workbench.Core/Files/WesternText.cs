using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Core.Files;

/// <summary>
/// Tells Windows-1252 from other code pages. Western text has an accent here and there among plain letters, while any
/// other script comes out as whole words of accents and odd signs.
/// </summary>
internal static partial class WesternText
{
    private const string Punctuation = "“”‘’„«»–—…•\u00A0";

    private static readonly SearchValues<char> Undefined = SearchValues.Create("\u0081\u008D\u008F\u0090\u009D");
    private static readonly SearchValues<char> Odd = SearchValues.Create("¤¦¨¬¯¸¶¢¥ˆ˜ƒ‚‹›");

    /// <param name="bytes">Text that is not valid UTF-8.</param>
    public static bool IsUnlikely(byte[] bytes)
    {
        var text = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
        long all = 0;
        long foreign = 0;
        long unicode = 0;
        foreach (var stretch in BeyondAscii().EnumerateMatches(text))
        {
            all += stretch.Length;
            var valid = BytesOfUtf8(bytes.AsSpan(stretch.Index, stretch.Length));
            unicode += valid;
            if (valid < stretch.Length && IsForeign(text, stretch.Index, stretch.Length))
                foreign += stretch.Length;
        }
        var isDamagedUtf8 = 10 * unicode >= 8 * all;
        return !isDamagedUtf8 && 4 * foreign >= all;
    }

    private static bool IsForeign(string text, int start, int length)
    {
        var stretch = text.AsSpan(start, length);
        var followsLetter = start > 0 && char.IsAsciiLetter(text[start - 1]);
        var precedesLetter = start + length < text.Length && char.IsAsciiLetter(text[start + length]);
        if (stretch.ContainsAny(Undefined))
            return true;

        // In Shift-JIS, the second byte of a kana is often a plain letter.
        if (length == 1)
            return stretch[0] is 'ƒ' or '‚' && precedesLetter;

        var signs = string.Concat(stretch.ToString().Where(sign => !Punctuation.Contains(sign)));
        if (stretch.ContainsAny(Odd) || (signs.Length >= 4 && signs.Distinct().Count() > 1))
            return true;
        var hasLetters = signs.Any(sign => sign >= 'À' && char.IsLetter(sign));
        return signs.Length >= 2 && hasLetters && !followsLetter && !precedesLetter;
    }

    private static int BytesOfUtf8(ReadOnlySpan<byte> bytes)
    {
        var valid = 0;
        while (!bytes.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(bytes, out _, out var length) == OperationStatus.Done)
                valid += length;
            bytes = bytes[length..];
        }
        return valid;
    }

    [GeneratedRegex(@"[^\x00-\x7F]+")]
    private static partial Regex BeyondAscii();
}
