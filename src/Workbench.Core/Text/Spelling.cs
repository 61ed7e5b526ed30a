namespace Workbench.Core.Text;

/// <summary>Finds what a user meant by a misspelt name.</summary>
internal static class Spelling
{
    /// <summary>
    /// "did you mean 'x'?" if a known name is close; otherwise the <paramref name="advice"/>, or a list of the names.
    /// </summary>
    public static string Mend(string name, IEnumerable<string> known, string? advice = null)
    {
        var names = known.ToList();
        var wanted = name.ToLowerInvariant();
        var close =
            wanted.Length > 100
                ? null
                : names
                    .Select(candidate => (candidate, distance: Distance(wanted, candidate.ToLowerInvariant())))
                    .Where(match => match.distance <= Math.Min(3, (wanted.Length + 1) / 3))
                    .OrderBy(match => match.distance)
                    .Select(match => match.candidate)
                    .FirstOrDefault();
        close ??= names.FirstOrDefault(candidate =>
            candidate.EndsWith("/" + wanted, StringComparison.OrdinalIgnoreCase)
        );
        return close is not null
            ? $"did you mean '{close}'?"
            : advice ?? (names.Count == 0 ? "remove it" : $"use one of: {string.Join(", ", names)}");
    }

    /// <summary>The user's text in quotes, on one line and cut short, for a message.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(80).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 80 ? "…" : "")}'";

    // Edits, with a swap of neighbours counted as one.
    private static int Distance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(d[i - 1, j], d[i, j - 1]) + 1,
                            d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }
        return d[a.Length, b.Length];
    }
}
