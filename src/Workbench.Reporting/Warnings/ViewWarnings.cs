using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

/// <summary>What a choice among stored results must own up to.</summary>
internal sealed class ViewWarnings(ExperimentAnalysis analysis, PrintedNames names)
{
    private const int MostNamed = 12;

    public IEnumerable<Warning?> All() => [Chosen(), Cut()];

    private Warning? Chosen()
    {
        if (analysis.Experiment.View is not { Shares: [_, ..] shares })
            return null;
        var leftOut = string.Join("; ", shares.Select(share => List(share.LeftOut.Select(names.Of), MostNamed)));
        var text =
            $"This view leaves out {leftOut}. Its tests are made afresh, and cannot allow for a choice "
            + "that was made after seeing the results.";
        return new Warning(WarningKind.ChosenResults, Severity.Caution, Subject.Experiment, text)
        {
            Caveat = $"This view has {List(shares.Select(share => share.ToString()))}.",
        };
    }

    private Warning? Cut()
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
