using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Text;

namespace Workbench.Reporting.Warnings;

internal static class ExperimentWarnings
{
    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<Warning> Of(ExperimentAnalysis analysis) =>
        [
            .. RunWarnings
                .Checks.Concat(FairnessWarnings.Checks)
                .Concat(ViewWarnings.Checks)
                .Concat(ConductWarnings.Checks)
                .Concat(TuningWarnings.Checks)
                .Concat(DesignWarnings.Checks)
                .Concat(ScoreWarnings.Checks)
                .Select(check => check(analysis))
                .OfType<Warning>()
                .OrderByDescending(warning => warning.Severity),
        ];

    /// <summary>The sentences that the headline ends with, and that every export carries.</summary>
    public static IReadOnlyList<string> CaveatsOf(IEnumerable<Warning> warnings) =>
        [.. warnings.Select(warning => warning.Caveat).OfType<string>()];

    /// <summary>A list for a sentence, with the dimensions only if there are several.</summary>
    public static string NamesOf(this ExperimentAnalysis analysis, IEnumerable<ProblemAnalysis> problems) =>
        Phrases.List(
            problems.Select(problem => analysis.Overall.RepeatsObjectives ? problem.Title : problem.Objective)
        );
}
