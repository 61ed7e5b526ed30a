using System.Buffers;

namespace Workbench.Core.Text;

/// <summary>
/// A label in a CSV file. A spreadsheet would run one that starts like a formula, so that gets a leading apostrophe.
/// </summary>
internal static class CsvText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static string Field(string label)
    {
        var text = NeedsGuard(label) ? "'" + label : label;
        return text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    /// <summary>The label in a field whose quotes have been taken off.</summary>
    public static string Unguarded(string field) => field.StartsWith('\'') && NeedsGuard(field) ? field[1..] : field;

    // An apostrophe before such a start is guarded too, so that a reader can always take the guard off again.
    private static bool NeedsGuard(string text) =>
        text.AsSpan().TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
