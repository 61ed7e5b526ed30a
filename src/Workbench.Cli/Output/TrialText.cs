using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using static System.FormattableString;

namespace Workbench.Cli.Output;

/// <summary>How the terminal shows one trial.</summary>
internal static class TrialText
{
    public static string Name(TrialSlot slot) =>
        Invariant(
            $"{slot.Algorithm} on {slot.Objective} ({slot.Dimension}-D, instance {slot.Instance}, run {slot.Run})"
        );

    public static string NameAndSeed(PlannedTrial trial) => $"{Name(trial.Slot)}, seed {Numbers.Format(trial.Seed)}";

    /// <summary>The rows of a table that gives a successful trial's result.</summary>
    public static string[][] Rows(TrialResult result, double best, ProblemRecord problem) =>
        [
            ["evaluations", Numbers.Format(result.Evaluations)],
            ["best", Numbers.Format(best)],
            ["error", result.Error is { } error ? Numbers.Format(error) : "unknown"],
            ["violation", Numbers.Format(result.Violation ?? 0)],
            [
                "point",
                string.Join(
                    ' ',
                    result.Detail.BestPoint.Select((value, j) => problem.WordFor(value, j) ?? Numbers.Format(value))
                ),
            ],
        ];
}
