using Workbench.Core.Text;
using Workbench.Reproducing;
using static System.FormattableString;

namespace Workbench.Cli.Output;

/// <summary>The verdict of <c>reproduce</c>, and the trials that differ, grouped by cause.</summary>
internal static class ReproductionNotice
{
    private const int MostShown = 10;

    public static void Show(ReproductionOutcome outcome, TextWriter output)
    {
        output.WriteLine(Verdict(outcome));
        foreach (var group in outcome.Differences.GroupBy(difference => difference.Cause).Take(MostShown))
        {
            output.WriteLine();
            output.WriteLine($"Likely cause: {OneLine(group.Key)}.");
            foreach (var (slot, what, _) in group.Take(MostShown))
                output.WriteLine($"  {OneLine(TrialText.Name(slot))}: {what}");
            if (group.Count() > MostShown)
                output.WriteLine(Invariant($"  and {group.Count() - MostShown:N0} more"));
        }
        if (outcome.TimedOut > 0)
            output.WriteLine($"Not compared: {Trials(outcome.TimedOut)} that timed out in the report.");
        if (outcome.NotRun > 0)
            output.WriteLine($"Not compared: {Trials(outcome.NotRun)} that the report did not run.");
        if (outcome.Unreported > 0)
            output.WriteLine(
                $"Not compared: {Trials(outcome.Unreported)} of algorithms or problems that the report lacks."
            );
    }

    private static string Verdict(ReproductionOutcome outcome)
    {
        var scope = outcome.IsSample ? Invariant($", a sample of the report's {outcome.Reported:N0}") : "";
        if (outcome.IsIdentical)
            return $"identical: {Trials(outcome.Compared)}{scope}, to the last digit.";
        if (outcome.Differences.Count == 0)
            return "not checked: no trial of the report has numbers to compare.";
        return $"different: {Trials(outcome.Differences.Count)} at odds with the report; "
            + $"{Trials(outcome.Compared)} run again{scope}.";
    }

    private static string Trials(int count) => Phrases.Count(count, "trial");

    // A line break in a stranger's label could forge a verdict.
    private static string OneLine(string text) => Terminal.Printable(text.ReplaceLineEndings(" "));
}
