using System.Text.RegularExpressions;

namespace Workbench.Exchange.Import;

/// <summary>The name of a statistic over runs, such as "Std", "mean_error" or "PSO (mean)".</summary>
/// <param name="Role">Mean, Std or Median; Ignore for the best, the worst and the like.</param>
/// <param name="Subject">The rest of the name.</param>
internal sealed partial record StatisticName(ColumnRole Role, string Subject)
{
    private const string Word =
        @"((?<mean>mean|average|avg|ave|aver)|(?<std>standard[ _]deviation|std?[._ ]*dev|std|s\.?d)|(?<median>median)"
        + "|(?<worst>worst)|best|min|max|rank|iqr|var|variance|p[-_ ]?value)";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whether no single run could have it.</summary>
    public bool NeedsManyRuns { get; private init; }

    /// <summary>Null for any other name, and for statistics of time, evaluations and ranks.</summary>
    public static StatisticName? Of(string name)
    {
        var spaced = WordBreak().Replace(LogText.Narrow(LogText.Label(name)), " ");
        var match = AtEnd().Match(spaced) is { Success: true } end && !IsMinor(end) ? end : AtStart().Match(spaced);
        if (!match.Success)
            match = AtEnd().Match(spaced);
        var subject = match.Groups["subject"].Value;
        if (!match.Success || OtherMeasure().IsMatch(subject))
            return null;
        var role =
            match.Groups["mean"].Success ? ColumnRole.Mean
            : match.Groups["std"].Success ? ColumnRole.Std
            : match.Groups["median"].Success ? ColumnRole.Median
            : ColumnRole.Ignore;
        return new StatisticName(role, subject) { NeedsManyRuns = !IsMinor(match) };
    }

    // In "mean best", the statistic is the mean.
    private static bool IsMinor(Match match) =>
        !"mean std median worst".Split(' ').Any(group => match.Groups[group].Success);

    [GeneratedRegex("^((?<subject>.*?)[-_ (]+)??" + Word + "[.)]*$", Options)]
    private static partial Regex AtEnd();

    [GeneratedRegex("^" + Word + @"[-_ (.]+(?<subject>.*?)\)?$", Options)]
    private static partial Regex AtStart();

    [GeneratedRegex("(?<=^([Mm]ean|[Aa]vg|[Ss]td|[Mm]edian|[Ww]orst))(?=[A-Z])|(?<=[a-z])(?=(Mean|Avg|Std)$)")]
    private static partial Regex WordBreak();

    [GeneratedRegex("time|eval|rank|success|diversity|^(n?fes?|nfev|iter.*|gen(eration)?s?|cpu.*)$", Options)]
    private static partial Regex OtherMeasure();
}
