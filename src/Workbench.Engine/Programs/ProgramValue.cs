using System.Text.Json;
using System.Text.RegularExpressions;
using Workbench.Core.Text;

namespace Workbench.Engine.Programs;

/// <summary>
/// The value of a program's parameter. A program declares no types, so the way that a value is written decides whether
/// it gets a number, a truth value or text.
/// </summary>
internal static partial class ProgramValue
{
    /// <summary>The spelling for keys, labels and reports. Text that looks like a value keeps its quotes.</summary>
    /// <exception cref="FormatException">It could be a number with a comma in it.</exception>
    public static string Normalise(string name, string text, bool isQuoted)
    {
        if (isQuoted)
            return Literal(text) is not null || text.StartsWith('"') ? $"\"{text}\"" : text;
        if (NumberWithComma().IsMatch(text))
            throw new FormatException($"{name}: {Numbers.Complaint(text, "a number")}; or put text in quotes");
        return Literal(text) ?? text;
    }

    /// <summary>Writes a value that has been normalised.</summary>
    public static void Write(Utf8JsonWriter json, string value, int dimension)
    {
        if (value.StartsWith('"'))
            json.WriteStringValue(value[1..^1]);
        else if (Multiple(value) is { } multiple)
            json.WriteNumberValue(multiple.In(dimension));
        else if (Literal(value) is { } literal)
            json.WriteRawValue(literal);
        else
            json.WriteStringValue(value);
    }

    // A number stays as it is written where JSON allows, since 1 and 1.0 have different types in many languages.
    private static string? Literal(string text) =>
        text.ToLowerInvariant() is ("true" or "false") and var truth ? truth
        : JsonNumber().IsMatch(text) ? text
        : Numbers.Real(text) is { } number ? Numbers.Format(number)
        : Multiple(text)?.ToString();

    // Without a sign of multiplication, "D" and "2D" may well be words.
    private static Quantity? Multiple(string text) =>
        text.AsSpan().ContainsAny('*', '·', '×') ? Quantity.Parse(text) : null;

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();

    [GeneratedRegex(@"^[-+]?[0-9]+,[0-9]+\z")]
    private static partial Regex NumberWithComma();
}
