using System.Globalization;

namespace Workbench.Core.Text;

/// <summary>The pieces of English that warnings and reports are made of.</summary>
internal static class Phrases
{
    public static string Whole(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 run", "1,200 runs".</summary>
    public static string Count(long number, string noun) => $"{Whole(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>"a", "a and b", "a, b and c", or past <paramref name="most"/> items "a, b and 5 others".</summary>
    public static string List(IEnumerable<string> items, int most = 4, string others = "others")
    {
        var all = items.ToList();
        if (all.Count > most)
            all = [.. all.Take(most - 1), $"{Whole(all.Count - most + 1)} {others}"];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>Those of some items that <see cref="List"/> names.</summary>
    public static IEnumerable<string> Listed(IReadOnlyList<string> items, int most = 4) =>
        items.Count > most ? items.Take(most - 1) : items;

    /// <summary>"20", "1.5".</summary>
    public static string Ratio(double ratio) =>
        ratio.ToString(
            ratio >= 10 ? "N0"
                : ratio >= 1.1 ? "0.#"
                : "0.##",
            CultureInfo.InvariantCulture
        );

    /// <summary>A number as a manifest would have it, such as "1e-8".</summary>
    public static string Typed(double value) =>
        value is 0 or (>= 1e-3 and < 1e6)
            ? value.ToString(CultureInfo.InvariantCulture)
            : value.ToString("0.##e0", CultureInfo.InvariantCulture);

    /// <summary>"30" if all the numbers are 30, else "5 to 30".</summary>
    public static string Range(IEnumerable<long> numbers)
    {
        var sorted = numbers.Distinct().Order().ToList();
        return sorted.Count == 1 ? Whole(sorted[0]) : $"{Whole(sorted[0])} to {Whole(sorted[^1])}";
    }
}
