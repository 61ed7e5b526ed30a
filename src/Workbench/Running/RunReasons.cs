using Microsoft.Extensions.Logging;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>Says why trials are about to run: always if they replace stored ones, and otherwise in the log.</summary>
internal sealed partial class RunReasons(IUserOutput output, ILogger<RunReasons> logger)
{
    public bool IsWanted => logger.IsEnabled(LogLevel.Information);

    /// <summary>The results that a folder can report now. Null if it has none that can be read.</summary>
    public static StoreReader? EarlierResults(string folder)
    {
        if (!File.Exists(Path.Combine(folder, StoreConnection.FileName)))
            return null;
        try
        {
            return StoreReader.Open(folder, preferReplaced: true);
        }
        catch (InputException)
        {
            // A store that has no plan yet has nothing to compare with. The run itself reports any other fault.
            return null;
        }
    }

    /// <param name="plan">The new plan.</param>
    /// <param name="pending">Its trials that the folder lacks, or that it will retry.</param>
    /// <param name="finished">What the folder has.</param>
    /// <param name="earlier">What it can report.</param>
    /// <param name="offersKeeping">Whether --keep-stored is worth naming.</param>
    public void Tell(
        Plan plan,
        IReadOnlyList<PlannedTrial> pending,
        IReadOnlyDictionary<string, TrialStatus> finished,
        ResultSet? earlier,
        bool offersKeeping
    )
    {
        var changes = new Replacements(earlier, plan.Experiment);
        if (IsWanted)
            Log(pending, ReasonFor);

        var replacing = pending
            .Where(trial => !finished.ContainsKey(trial.Key) && changes.ReplacedBy(trial) is not null)
            .ToList();
        if (earlier is null || replacing.Count == 0)
            return;
        foreach (var group in replacing.GroupBy(changes.ReasonFor))
            output.Warn($"{StoredTrials.Named([.. group])} will be replaced: {group.Key}");
        output.Inform("The old trials stay in the store, and can be reported until the new ones are in.");
        if (offersKeeping && replacing.Exists(changes.MayKeep))
            output.Inform("If your edit changes no result, --keep-stored replays a sample and keeps them.");

        string ReasonFor(PlannedTrial trial) =>
            !finished.TryGetValue(trial.Key, out var status) ? changes.ReasonFor(trial)
            : status == TrialStatus.Timeout ? "timed out before"
            : "failed before";
    }

    private void Log(IReadOnlyList<PlannedTrial> pending, Func<PlannedTrial, string> reasonFor)
    {
        foreach (var group in pending.GroupBy(trial => (trial.Algorithm.Record.Label, Reason: reasonFor(trial))))
        {
            var objectives = StoredTrials.ObjectivesOf(group);
            var count = Phrases.Count(group.Count(), "trial");
            WillRun(logger, count, group.Key.Label, objectives, group.Key.Reason);
        }
    }

    [LoggerMessage(LogLevel.Information, "to run: {Trials} of {Algorithm} on {Objectives}: {Reason}")]
    private static partial void WillRun(
        ILogger logger,
        string trials,
        string algorithm,
        string objectives,
        string reason
    );
}
