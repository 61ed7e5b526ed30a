using Workbench.Core.Records;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Cli.Output;

/// <summary>The last lines of a run whose trials did not all succeed.</summary>
internal static class FailureNotice
{
    private const int MostShown = 5;

    /// <returns>The exit code.</returns>
    public static int Show(IReadOnlyList<TrialRecord> trials, Func<TrialRecord, string>? replay, Terminal terminal)
    {
        var failed = trials.Where(trial => trial.Status != TrialStatus.Ok).ToList();
        if (failed.Count == 0)
            return ExitCode.Done;

        var all = Phrases.Count(trials.Count, "trial");
        var skipped = failed.RemoveAll(trial => trial.Cause == TrialCause.NotRun);
        var rest = skipped > 0 ? Invariant($", and {skipped:N0} more {(skipped == 1 ? "was" : "were")} not run") : "";
        terminal.Fail(Invariant($"{failed.Count:N0} of {all} failed{rest}; --retry-failed runs them again"));
        foreach (var example in failed.DistinctBy(trial => trial.Slot.Algorithm).Take(MostShown))
        {
            var message = example.Message?.ReplaceLineEndings("\n    ");
            terminal.Error.WriteLine(Terminal.Printable($"  {TrialText.Name(example.Slot)}: {message}"));
            if (replay is not null)
                terminal.Error.WriteLine($"    replay: {replay(example)}");
        }
        return ExitCode.Failures;
    }
}
