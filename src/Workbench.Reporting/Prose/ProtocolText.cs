using Workbench.Analysis.Protocols;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>Says how closely an experiment keeps to a competition's protocol.</summary>
internal static class ProtocolText
{
    /// <summary>What the departures follow.</summary>
    public static string Introduction(CompetitionAnalysis competition)
    {
        var title = competition.Rules.Title;
        var count = competition.Departures(PrintedNames.Labels).Count;
        if (competition.Entry.WasFollowed)
            return count == 0
                ? $"The experiment follows the protocol of {title} without a departure."
                : $"The experiment follows the protocol of {title}, with {Count(count, "departure")}.";
        return $"The results are judged by the protocol of {title}. Not all were run under it by Workbench, so their "
            + "bounds, starting points, stop rule and checkpoints could not be checked. "
            + (count == 0 ? "They show no departure." : $"They show {Count(count, "departure")}.");
    }
}
