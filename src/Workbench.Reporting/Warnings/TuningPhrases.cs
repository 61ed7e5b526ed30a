using System.Globalization;
using Workbench.Core.Records;

namespace Workbench.Reporting.Warnings;

/// <summary>The English that the terminal and the report share about tuning.</summary>
internal static class TuningPhrases
{
    /// <summary>"10 to 200 (whole, log)", "clip or reflect".</summary>
    public static string RangeOf(TunedParameter parameter)
    {
        if (parameter.Choices is [.., var last])
            return $"{string.Join(", ", parameter.Choices.SkipLast(1))} or {last}";
        var kind = (parameter.Whole, parameter.Log) switch
        {
            (true, true) => " (whole, log)",
            (true, false) => " (whole)",
            (false, true) => " (log)",
            _ => "",
        };
        return $"{End(parameter.From)} to {End(parameter.To)}{kind}";

        string End(double value) =>
            value
                .ToString(CultureInfo.InvariantCulture)
                .Replace("E-0", "E-", StringComparison.Ordinal)
                .Replace('E', 'e') + (parameter.TimesDimension ? "*D" : "");
    }
}
