using System.Text.RegularExpressions;

namespace Workbench.Core.Files;

/// <summary>
/// Finds the code page of text that is neither Unicode nor Western. Most bytes are valid in several, so each rule asks
/// for something that ordinary text in the others would not have.
/// </summary>
internal static partial class CodePageGuess
{
    private const int FewestCharacters = 4;
    private const int FewestRussianLetters = 12;
    private const int ShownCharacters = 16;

    /// <summary>Null where the text is too short or too unusual to tell.</summary>
    public static CodePage? Sure(byte[] bytes)
    {
        var pairs = Pairs(bytes);
        if (IsJapanese(pairs) && CodePage.Japanese.Decode(bytes) is not null)
            return CodePage.Japanese;
        if (IsChinese(pairs) && CodePage.Chinese.Decode(bytes) is not null)
            return CodePage.Chinese;
        return IsRussian(CodePage.Cyrillic.Decode(bytes) ?? "") ? CodePage.Cyrillic : null;
    }

    /// <summary>Shows the first such words in each encoding that fits, for the user to choose from.</summary>
    public static InputException Question(byte[] bytes, string name, bool hasFlag)
    {
        List<string> readings = [];
        foreach (var page in CodePage.Usual)
        {
            var words = ForeignWords().Match(page.Decode(bytes) ?? "").Value;
            if (words.Length > 0 && !words.Any(char.IsControl))
                readings.Add($"'{words[..Math.Min(words.Length, ShownCharacters)]}' in {page.Name}");
        }
        var first = bytes.AsSpan().IndexOfAnyInRange((byte)0x80, (byte)0xFF);
        var choice = readings.Count > 0 ? $" (this line has {string.Join(", or ", readings)})" : "";
        var mend = hasFlag ? "give --encoding NAME, or save it as UTF-8" : "save it as UTF-8";
        return new InputException(
            name,
            1 + bytes.AsSpan(0, first).Count((byte)'\n'),
            $"is not UTF-8, and its encoding cannot be told for sure{choice}; {mend}"
        );
    }

    private static List<(byte Lead, byte Trail)> Pairs(byte[] bytes)
    {
        List<(byte, byte)> pairs = [];
        for (var at = 0; at < bytes.Length; at += bytes[at] < 0x80 ? 1 : 2)
        {
            if (bytes[at] >= 0x80)
                pairs.Add((bytes[at], bytes.ElementAtOrDefault(at + 1)));
        }
        return pairs;
    }

    // Kana and the common kanji start with bytes that Chinese and Korean keep for their rarest characters.
    private static bool IsJapanese(List<(byte Lead, byte Trail)> pairs) =>
        pairs.Distinct().Count() >= FewestCharacters && Mostly(pairs, pair => pair.Lead is >= 0x81 and <= 0x98);

    // The common characters run to D7. Korean syllables and the common kanji of EUC-JP end before D0, and Cyrillic
    // letters begin at C0.
    private static bool IsChinese(List<(byte Lead, byte Trail)> pairs) =>
        pairs.Distinct().Count() >= FewestCharacters
        && Mostly(pairs, pair => pair.Lead is >= 0xB0 and <= 0xD7 or >= 0xA1 and <= 0xA3 && pair.Trail >= 0xA1)
        && pairs.Exists(pair => pair.Lead is >= 0xD0 and <= 0xD7)
        && pairs.Exists(pair => pair.Lead is >= 0xB0 and < 0xC0);

    // Ten letters make up 70% of Russian, and far less of Greek, Hebrew or Chinese that is read as Russian.
    private static bool IsRussian(string text)
    {
        var words = CyrillicWord().Matches(text).Select(word => word.Value).Distinct().ToList();
        var letters = string.Concat(words.Where(word => word.Length > 1 && word.Skip(1).All(char.IsLower)));
        var common = letters.Count(letter => "оеаинтсрвл".Contains(char.ToLowerInvariant(letter)));
        var abbreviations = words.Where(word => word.All(char.IsUpper)).Sum(word => word.Length);
        return letters.Length >= FewestRussianLetters
            && common >= 0.6 * letters.Length
            && letters.Length + abbreviations >= 0.9 * words.Sum(word => word.Length);
    }

    private static bool Mostly(List<(byte Lead, byte Trail)> pairs, Func<(byte Lead, byte Trail), bool> fits) =>
        pairs.Count(fits) >= 0.95 * pairs.Count;

    [GeneratedRegex(@"[^\x00-\x7F]+")]
    private static partial Regex ForeignWords();

    [GeneratedRegex(@"\p{IsCyrillic}+")]
    private static partial Regex CyrillicWord();
}
