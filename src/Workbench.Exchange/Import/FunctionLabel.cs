using System.Globalization;
using System.Text.RegularExpressions;
using Workbench.Core.Suites;

namespace Workbench.Exchange.Import;

/// <summary>A function as tables name it: 5, F05, F5: Rastrigin, CEC2017_F5, or opfunu's F52017.</summary>
/// <param name="Number">Its number.</param>
/// <param name="Year">Of its suite, if the label has one.</param>
internal sealed partial record FunctionLabel(int Number, string? Year)
{
    /// <summary>Null for a label without a function's number.</summary>
    public static FunctionLabel? Of(string label)
    {
        if (Form().Match(label) is not { Success: true } match)
            return null;
        var year = match.Groups["year"];
        return new FunctionLabel(
            int.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture),
            year.Success ? "20" + year.Value : null
        );
    }

    /// <summary>Whether a label is plainly that of a test function.</summary>
    public static bool IsPlain(string label) =>
        (label is [not (>= '0' and <= '9'), ..] && Of(LogText.Label(label)) is not null)
        || OfId(label) is not null
        || Classic().IsMatch(label);

    /// <summary>The suite and the number of one of our own ids, such as cec2017/f5; null for any other label.</summary>
    public static (Suite Suite, int Number)? OfId(string label)
    {
        foreach (var edition in Edition.All)
        {
            if (edition.Suite.FunctionOf(label) is { } number)
                return (edition.Suite, number);
        }
        return null;
    }

    [GeneratedRegex(
        @"^(cec[-_ ]?(20)?(?<year>[0-9]{2})([-_ /:]+|(?=f))|bbob[-_ ]*)?((f|fn|fun|func|function)[-_ #]?)?"
            + @"(?<number>[0-9]{1,2})(20(?<year>[12][0-9])|\.0)?($|[:_ (]|[-.] ?\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Form();

    [GeneratedRegex(
        "sphere|rastrigin|rosenbrock|ackley|griewank|schwefel|zakharov|michalewicz",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Classic();
}
