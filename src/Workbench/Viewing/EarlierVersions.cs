using System.Text.RegularExpressions;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Store;

namespace Workbench.Viewing;

/// <summary>The versions that an algorithm had before, as algorithms of their own.</summary>
internal static partial class EarlierVersions
{
    /// <summary>Whether a view's name may mean one.</summary>
    public static bool IsLabel(string name) => Numbered().IsMatch(name);

    public static bool IsOne(AlgorithmRecord algorithm) => algorithm.Id == algorithm.Label && IsLabel(algorithm.Label);

    /// <summary>The label of the algorithm that it is a version of.</summary>
    public static string OwnerOf(string label) => Numbered().Replace(label, "");

    /// <summary>Only their records and their trials. They have the numbers that <c>history</c> gives them.</summary>
    public static ResultSet In(StoreReader store)
    {
        var results = store.CountedResults;
        var experiment = results.Experiment;
        List<AlgorithmRecord> algorithms = [];
        List<TrialRecord> trials = [];
        foreach (var now in experiment.Algorithms.Where(each => each is { VersionsTried: not null, Ablated: null }))
        {
            var current = results.Trials.Where(trial => trial.Slot.Algorithm == now.Label).ToList();
            foreach (var (index, version) in store.History.VersionsOf(experiment, now.Label).Index())
            {
                var label = $"{now.Label} version {Numbers.Format(index + 1)}";
                if (
                    StoredHistory.EndAlike(version.Trials, current)
                    || experiment.Algorithms.Any(each => each.Label == label)
                )
                    continue;
                algorithms.Add(new AlgorithmRecord { Label = label, Id = label });
                trials.AddRange(
                    version.Trials.Select(trial => trial with { Slot = trial.Slot with { Algorithm = label } })
                );
            }
        }

        return results with
        {
            Experiment = experiment with { Algorithms = algorithms },
            Trials = trials,
            Missing = [],
        };
    }

    [GeneratedRegex(@" version [0-9]+\z")]
    private static partial Regex Numbered();
}
