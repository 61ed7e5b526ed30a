using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Text;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

internal static class ExperimentWarnings
{
    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<Warning> Of(ExperimentAnalysis analysis, PrintedNames names)
    {
        Warning?[] all =
        [
            .. new RunWarnings(analysis, names).All(),
            .. new FairnessWarnings(analysis, names).All(),
            .. new ViewWarnings(analysis, names).All(),
            .. new ConductWarnings(analysis, names).All(),
            .. new TuningWarnings(analysis, names).All(),
            .. new DesignWarnings(analysis, names).All(),
            .. new ScoreWarnings(analysis, names).All(),
        ];
        return [.. all.OfType<Warning>().OrderByDescending(warning => warning.Severity)];
    }

    /// <summary>The sentences that the headline ends with, and that every export carries.</summary>
    public static IReadOnlyList<string> CaveatsOf(IEnumerable<Warning> warnings) =>
        [.. warnings.Select(warning => warning.Caveat).OfType<string>()];
}
