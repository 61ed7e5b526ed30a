using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Exchange.Export;
using Workbench.Store;
using static System.FormattableString;

namespace Workbench.Reproducing;

/// <summary>Compares a report's trials with the same trials run here, to the last bit.</summary>
internal sealed class Reproduction
{
    private readonly ReportedRun reported;
    private readonly Plan plan;
    private readonly Dictionary<TrialSlot, TrialRecord> theirs = [];
    private readonly List<Difference> differences = [];
    private int compared,
        unreported;

    public Reproduction(ReportedRun reported, Plan plan)
    {
        this.reported = reported;
        this.plan = plan;
        var planned = plan.Trials.Select(trial => trial.Slot).ToHashSet();
        foreach (var trial in reported.Trials)
        {
            if (!planned.Contains(trial.Slot) || !theirs.TryAdd(trial.Slot, trial))
                differences.Add(new(trial.Slot, "the manifest makes no such trial, or not twice", LikelyCause.Altered));
        }

        // A wildcard may name more here than it did there. But runs that are missing among their fellows may have been
        // picked out.
        var algorithms = theirs
            .Keys.Select(slot => slot.Algorithm)
            .Concat(reported.Experiment.Algorithms.Select(record => record.Label))
            .ToHashSet();
        var problems = theirs
            .Keys.Select(slot => (slot.Objective, slot.Dimension))
            .Concat(reported.Experiment.Problems.Select(record => (record.Objective, record.Dimension)))
            .ToHashSet();
        foreach (var slot in plan.Trials.Select(trial => trial.Slot).Where(slot => !theirs.ContainsKey(slot)))
        {
            if (algorithms.Contains(slot.Algorithm) && problems.Contains((slot.Objective, slot.Dimension)))
                differences.Add(
                    new(
                        slot,
                        "missing from the report",
                        "the report was made before its run had finished, or trials were taken out"
                    )
                );
            else
                unreported++;
        }
    }

    /// <summary>The trials to run. A trial that timed out or was not run has no numbers to compare.</summary>
    public List<PlannedTrial> Choose(int? sample)
    {
        var comparable = plan
            .Trials.Where(trial =>
                theirs.GetValueOrDefault(trial.Slot)
                    is { Status: not TrialStatus.Timeout, Cause: not TrialCause.NotRun }
            )
            .ToList();
        return sample is { } count && count < comparable.Count ? TrialSample.Of(comparable, count) : comparable;
    }

    public void Compare(PlannedTrial trial, TrialRecord here)
    {
        compared++;
        var there = theirs[trial.Slot];

        var unequal = Columns(there)
            .Zip(Columns(here))
            .Where(pair => pair.First != pair.Second)
            .Select(pair => $"{pair.First.Name} {pair.First.Value} in the report, {pair.Second.Value} here")
            .FirstOrDefault();
        if (unequal is not null)
            differences.Add(
                new(trial.Slot, unequal, LikelyCause.Of(trial, there, here, reported.Experiment, plan.Experiment))
            );
    }

    public ReproductionOutcome Conclude()
    {
        var place = plan.Trials.Index().ToDictionary(trial => trial.Item.Slot, trial => trial.Index);
        return new ReproductionOutcome
        {
            Reported = theirs.Count,
            Compared = compared,
            TimedOut = theirs.Values.Count(trial => trial.Status == TrialStatus.Timeout),
            NotRun = theirs.Values.Count(trial => trial.Cause == TrialCause.NotRun),
            Unreported = unreported,
            Differences = [.. differences.OrderBy(difference => place.GetValueOrDefault(difference.Slot))],
        };
    }

    private static (string Name, string Value)[] Columns(TrialRecord trial)
    {
        static string Text(double? value) => value is { } number ? ExportPlan.Text(number + 0) : "none";
        return
        [
            ("status", trial.Status.ToText()),
            ("seed", Invariant($"{trial.Seed}")),
            ("best", Text(trial.Best)),
            ("error", Text(trial.Error)),
            ("violation", Text(trial.Violation)),
            // How far a failed trial had come is no result.
            ("evaluations", trial.Status == TrialStatus.Ok ? Invariant($"{trial.Evaluations}") : "none"),
        ];
    }
}
