using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;

namespace Workbench.Reporting.Formatting;

/// <summary>Names many problems in little room.</summary>
internal static class ProblemNames
{
    private const int MostNamed = 40;

    /// <summary>"bbob/f1, f4 and f7", or "bbob/f1 and f4 in 2-D; bbob/f7 in 5-D".</summary>
    public static string Of(ExperimentAnalysis analysis, PrintedNames names, IEnumerable<ProblemAnalysis> problems) =>
        string.Join(
            "; ",
            problems
                .GroupBy(problem =>
                    analysis.Overall.RepeatsObjectives ? $" in {analysis.DimensionOf(problem).Title}" : ""
                )
                .Select(own => Listed(names.Of(own)) + own.Key)
        );

    /// <summary>What all the labels start with, up to a slash.</summary>
    public static string SharedPrefix(IReadOnlyList<string> labels)
    {
        var prefix = labels[0][..(labels[0].LastIndexOf('/') + 1)];
        return labels.All(label => label.Length > prefix.Length && label.StartsWith(prefix, StringComparison.Ordinal))
            ? prefix
            : "";
    }

    private static string Listed(IReadOnlyList<string> labels)
    {
        var prefix = SharedPrefix(labels);
        return prefix + List(labels.Select(label => label[prefix.Length..]), MostNamed);
    }
}
