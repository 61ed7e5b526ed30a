using System.Globalization;
using System.Text;

namespace Workbench.Core.Files;

/// <summary>
/// Unicode's composed form (NFC), in which é is one character however it was typed. The tool runs without ICU, and
/// there <see cref="string.Normalize()"/> changes nothing.
/// </summary>
internal sealed class UnicodeForm
{
    // Korean syllables are composed by arithmetic, from a leading consonant, a vowel and perhaps a final consonant.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoFinal = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Finals = 28;

    private static readonly Lazy<UnicodeForm> Tables = new(() => new UnicodeForm());

    private readonly Dictionary<int, int[]> parts = [];
    private readonly Dictionary<(int, int), int> composites = [];
    private readonly Dictionary<int, int> classes = [];

    private UnicodeForm()
    {
        using var reader = new StreamReader(typeof(UnicodeForm).Assembly.GetManifestResourceStream("UnicodeForm.txt")!);
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith('#'))
                continue;
            var words = line.Split(' ');
            foreach (var group in words.Skip(1))
                Learn(words[0], Array.ConvertAll(group.Split(','), hex => Convert.ToInt32(hex, 16)));
        }
    }

    public static string Composed(string text) =>
        text.AsSpan().ContainsAnyExceptInRange('\0', '\u02FF') ? Tables.Value.Compose(text) : text;

    /// <summary>With each accent after its letter, as in NFD. Korean syllables stay whole.</summary>
    public static string WithAccentsApart(string text) =>
        Ascii.IsValid(text) ? text : TextOf(Tables.Value.Decompose(text));

    private static string TextOf(List<int> points) => string.Concat(points.Select(point => new Rune(point).ToString()));

    private void Learn(string kind, int[] points)
    {
        if (kind == "pair")
            composites[(points[1], points[2])] = points[0];
        if (kind is "pair" or "split")
            parts[points[0]] = points[1..];
        else
            classes[points[0]] = int.Parse(kind, CultureInfo.InvariantCulture);
    }

    private List<int> Decompose(string text)
    {
        List<int> points = [];
        foreach (var rune in text.EnumerateRunes())
            AddDecomposed(rune.Value, points);
        return points;
    }

    private string Compose(string text)
    {
        List<int> composed = [];
        var starter = -1;
        foreach (var point in Decompose(text))
        {
            var follows = starter >= 0 && (starter == composed.Count - 1 || ClassOf(composed[^1]) < ClassOf(point));
            if (follows && Composite(composed[starter], point) is { } composite)
            {
                composed[starter] = composite;
                continue;
            }
            if (ClassOf(point) == 0)
                starter = composed.Count;
            composed.Add(point);
        }
        return TextOf(composed);
    }

    // Marks go in the order of their classes.
    private void AddDecomposed(int point, List<int> points)
    {
        if (parts.TryGetValue(point, out var pieces))
        {
            foreach (var piece in pieces)
                AddDecomposed(piece, points);
            return;
        }
        var place = points.Count;
        while (ClassOf(point) > 0 && place > 0 && ClassOf(points[place - 1]) > ClassOf(point))
            place--;
        points.Insert(place, point);
    }

    private int? Composite(int first, int second)
    {
        if (first - FirstLead is >= 0 and < Leads && second - FirstVowel is >= 0 and < Vowels)
            return FirstSyllable + ((first - FirstLead) * Vowels + second - FirstVowel) * Finals;
        var syllable = first - FirstSyllable;
        if (syllable is >= 0 and < Leads * Vowels * Finals && syllable % Finals == 0)
            return second - NoFinal is > 0 and < Finals ? first + second - NoFinal : null;
        return composites.TryGetValue((first, second), out var composite) ? composite : null;
    }

    private int ClassOf(int point) => classes.GetValueOrDefault(point);
}
