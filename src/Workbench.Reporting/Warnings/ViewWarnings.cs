using Workbench.Analysis.Comparisons;

namespace Workbench.Reporting.Warnings;

/// <summary>What a choice among stored results must own up to.</summary>
internal static class ViewWarnings
{
    public static IReadOnlyList<Func<ExperimentAnalysis, Warning?>> Checks { get; } = [Chosen, Cut];

    private static Warning? Chosen(ExperimentAnalysis analysis)
    {
        if (analysis.Experiment.View is not { Share: { } share, LeftOut: var leftOut })
            return null;
        var text =
            $"This view leaves out {leftOut}. Its tests are made afresh, and cannot allow for a choice "
            + "that was made after seeing the results.";
        return new Warning(WarningKind.ChosenResults, Severity.Caution, Subject.Experiment, text)
        {
            Caveat = $"This view has {share}.",
        };
    }

    private static Warning? Cut(ExperimentAnalysis analysis)
    {
        if (analysis.Experiment.View?.CutAt is not { } point)
            return null;
        const string Text =
            "An algorithm that paces itself by its budget would do otherwise on a smaller one. To learn how, "
            + "list several under budget in the manifest.";
        return new Warning(WarningKind.CutRuns, Severity.Caution, Subject.Experiment, Text)
        {
            Caveat = $"The runs are cut at {point}, and a cut run is not a shorter one.",
        };
    }
}
