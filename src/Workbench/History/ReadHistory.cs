using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Publishing;
using Workbench.Store;

namespace Workbench.History;

/// <summary>Sets each stored version of an algorithm against the same rivals. It runs and writes nothing.</summary>
internal sealed class ReadHistory
{
    private const string Own = "\0this version";
    private const string Previous = "\0the version before";

    private readonly StoreReader store;
    private readonly string label;
    private readonly List<string> rivals;

    private ReadHistory(StoreReader store, string label)
    {
        this.store = store;
        this.label = label;
        rivals =
        [
            .. store
                .Results.Experiment.Algorithms.Where(each => each.Label != label && each.Ablated is null)
                .Select(each => each.Label),
        ];
    }

    /// <param name="folder">An output folder.</param>
    /// <param name="name">The algorithm's label; null for the candidate.</param>
    /// <exception cref="InputException">The folder has no history, or it is not clear whose is wanted.</exception>
    public static VersionHistory Execute(string folder, string? name)
    {
        using var store = StoreReader.Open(folder);
        if (store.Results.Experiment.Protocol is null)
            throw new InputException(
                folder,
                null,
                "holds imported results, which have no versions; name the folder of a run"
            );
        if (store.History.Plans.Count == 0)
            throw new InputException(
                folder,
                null,
                "was written by a release that kept no history; run its manifest again to begin one"
            );
        var experiment = new Viewpoint { Candidate = name }
            .AppliedTo(store.CountedResults)
            .Experiment;
        var label = experiment.Candidate
            ?? OnlyEdited(experiment)
            ?? throw new InputException(folder, null, "has no candidate; name the algorithm with --candidate LABEL");
        return new ReadHistory(store, label).Read();
    }

    private static string? OnlyEdited(Experiment experiment) =>
        experiment.Algorithms.Where(each => each is { VersionsTried: not null, Ablated: null }).ToList() is [var only]
            ? only.Label
            : null;

    private VersionHistory Read()
    {
        var plans = store
            .History.Plans.Where(plan => plan.Experiment.Algorithms.Any(each => each.Label == label))
            .ToList();
        var explored = plans.FindLast(plan => plan.Experiment.Confirmation is null) ?? plans[^1];
        var confirmations = plans
            .Where(plan => plan.Experiment.Confirmation is not null)
            .Reverse()
            .DistinctBy(plan => plan.Experiment.Confirmation)
            .OrderBy(plan => plan.Experiment.Confirmation!.Number);
        var versions = explored.Experiment.Confirmation is null
            ? store.History.VersionsOf(explored.Experiment, label)
            : [];
        var rivalTrials = RivalsIn(explored);

        List<VersionLine> lines = [];
        foreach (var (i, version) in versions.Index())
        {
            var before = i > 0 ? versions[i - 1] : null;
            lines.Add(
                LineOf(Phrases.Whole(i + 1), explored, version, rivalTrials) with
                {
                    Change = before is null ? "" : ChangeOf(before, version),
                    AgainstPrevious = before is null
                        ? null
                        : ShowingOf(explored, version.Trials, [.. before.Trials.Select(trial => As(Previous, trial))]),
                }
            );
        }
        foreach (var plan in confirmations)
        {
            var confirmed = new PastVersion(
                plan,
                plan.Experiment.Algorithms.First(each => each.Label == label),
                store.History.TrialsOf(plan, label)
            );
            var place = versions.FindLastIndex(version =>
                !Changes
                    .OfAlgorithm(version.Plan.Experiment, version.Algorithm, plan.Experiment, confirmed.Algorithm)
                    .Any()
            );
            var line = LineOf($"confirmation {plan.Experiment.Confirmation!.Number}", plan, confirmed, RivalsIn(plan));
            lines.Add(line with { Change = place < 0 ? "a fresh seed" : $"version {place + 1} on a fresh seed" });
        }

        var seed = explored.Experiment.Protocol!.Seed;
        return new VersionHistory(label, rivals, lines)
        {
            OnOtherSeeds = plans.Count(plan =>
                plan.Experiment is { Confirmation: null, Protocol: { } protocol } && protocol.Seed != seed
            ),
        };
    }

    private List<TrialRecord> RivalsIn(PastPlan plan) =>
        [.. rivals.SelectMany(rival => store.History.TrialsOf(plan, rival))];

    private VersionLine LineOf(string name, PastPlan plan, PastVersion version, List<TrialRecord> rivalTrials) =>
        new(name, version.Plan.Made, "", ShowingOf(plan, version.Trials, rivalTrials), null)
        {
            IsCurrent = StoredHistory.EndAlike(
                version.Trials,
                [.. store.Results.Trials.Where(trial => trial.Slot.Algorithm == label)]
            ),
            IsPartial = version.Trials.Count < plan.Experiment.SlotsOf(label).Count(),
        };

    private static string ChangeOf(PastVersion before, PastVersion after)
    {
        var changes = Changes.OfAlgorithm(
            before.Plan.Experiment,
            before.Algorithm,
            after.Plan.Experiment,
            after.Algorithm
        );
        var texts = changes.Select(change =>
            change is { IsEdit: false, After: { } setting } && setting.Contains('=')
                ? setting
                : change.Aspect.Replace("the algorithm's", "its", StringComparison.Ordinal)
        );
        return Phrases.List(texts.Distinct().DefaultIfEmpty("its behaviour"), most: 3);
    }

    private Showing? ShowingOf(PastPlan plan, IReadOnlyList<TrialRecord> own, List<TrialRecord> others)
    {
        var opponents = others.Select(trial => trial.Slot.Algorithm).Distinct().ToList();
        var algorithms = opponents.Prepend(Own).Select(each => new AlgorithmRecord { Label = each, Id = each });
        var experiment = plan.Experiment with { Algorithms = [.. algorithms], Candidate = Own };
        var analysis = ExperimentAnalysis.Of(
            store.Results with
            {
                Experiment = experiment,
                Trials = [.. own.Select(trial => As(Own, trial)), .. others],
            }
        );
        return analysis.Overall.Leading.Ranking is { Order.Count: > 1 } ranking && ranking.Has(Own)
            ? new Showing(ranking.WinShare(Own), analysis.Speedups.Of(Own, opponents, ranking.Problems))
            : null;
    }

    private static TrialRecord As(string algorithm, TrialRecord trial) =>
        trial with
        {
            Slot = trial.Slot with { Algorithm = algorithm },
        };
}
