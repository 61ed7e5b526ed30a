using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Engine.Programs;

/// <summary>Reads a line of numbers as Python, C, R, MATLAB, Julia and Fortran print them.</summary>
internal static partial class CommandReply
{
    /// <summary>Null if the line holds anything else.</summary>
    public static double[]? Parse(string line)
    {
        // Without a space or a decimal point to say otherwise, the comma of "1,5" may be a decimal one: that is not
        // guessed.
        var spaced = line.Replace(
            line.Contains('.', StringComparison.Ordinal) ? "," : ", ",
            " ",
            StringComparison.Ordinal
        );
        var numbers = spaced.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Number).ToList();
        return numbers.Contains(null) ? null : [.. numbers.Select(number => number!.Value)];
    }

    /// <summary>The start of a line, fit for a message.</summary>
    public static string Quote(string line) => Printable(line.Length > 100 ? line[..100] + "..." : line).Trim();

    /// <summary>Without the control characters that would steer a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Where(sign => !char.IsControl(sign) || sign is '\n' or '\t'));

    private static double? Number(string word) =>
        word.ToLowerInvariant() switch
        {
            _ when double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) => value,
            "inf" or "+inf" => double.PositiveInfinity,
            "-inf" => double.NegativeInfinity,
            "na" or "nan(ind)" or "-nan(ind)" => double.NaN,
            var other when Fortran().Match(other) is { Success: true, Groups: var parts } => double.Parse(
                $"{parts["digits"]}e{parts["exponent"]}",
                CultureInfo.InvariantCulture
            ),
            _ => null,
        };

    // Fortran writes 1.5D+03, and drops the letter from an exponent of three digits: 0.15-102.
    [GeneratedRegex(
        @"^(?<digits>[-+]?([0-9]+\.[0-9]*|\.[0-9]+))(d(?<exponent>[-+]?[0-9]+)|(?<exponent>[-+][0-9]{3}))$"
    )]
    private static partial Regex Fortran();
}
