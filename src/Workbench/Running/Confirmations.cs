using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Interaction;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>Decides whether a plan runs on its manifest's seed, or on one that confirms its candidate.</summary>
internal sealed class Confirmations(IUserOutput output)
{
    private const long SeedsBelow = 1_000_000_000;

    /// <summary>A confirmation stands until the experiment changes. An unfinished one resumes.</summary>
    /// <exception cref="InputException">A confirmation is asked for, and there is no candidate.</exception>
    public Plan AppliedTo(Plan plan, StoredWork work)
    {
        if (plan.Experiment.Candidate is not { } candidate)
            return work.Confirm
                ? throw new InputException(
                    plan.Definition.FilePath,
                    null,
                    "--confirm needs to know whose result it is to confirm; add 'candidate' with that algorithm's label"
                )
                : plan;
        var earlier = StoredHistory.PlansIn(work.Folder).Select(past => past.Experiment).ToList();
        var confirmations = earlier.Select(experiment => experiment.Confirmation).OfType<Confirmation>().ToList();
        if (confirmations.Count == 0 && !work.Confirm)
            return plan;

        var identity = IdentityOf(plan, candidate);
        var chosen = plan.Under(confirmations.FindLast(confirmation => confirmation.Of == identity));
        if (work.Confirm && (chosen.Experiment.Confirmation is null || IsFinished(chosen, work)))
        {
            var number = 1 + confirmations.Select(confirmation => confirmation.Number).DefaultIfEmpty().Max();
            var used = earlier.Append(plan.Experiment).Select(experiment => experiment.Protocol!.Seed).ToHashSet();
            chosen = plan.Under(new Confirmation(number, FreshSeed(identity, number, used), identity));
        }
        if (chosen.Experiment.Confirmation is { } standing)
            output.Inform(
                FormattableString.Invariant(
                    $"Confirmation {standing.Number} of this folder: the trials are those of the seed {standing.Seed}."
                )
            );
        return chosen;
    }

    private static string IdentityOf(Plan plan, string candidate) =>
        Hashes.OfText(
            string.Concat(plan.Trials.Select(trial => trial.Key + (trial.Slot.Algorithm == candidate ? '*' : ' ')))
        )[..32];

    private static bool IsFinished(Plan plan, StoredWork work)
    {
        var finished = StoreReader.FinishedIn(work.Folder);
        return plan.Trials.All(trial =>
            finished.TryGetValue(trial.Key, out var status) && (status == TrialStatus.Ok || !work.RetryFailed)
        );
    }

    // It follows from the experiment, so that shards agree on it without talking.
    private static long FreshSeed(string identity, int number, HashSet<long> used) =>
        Enumerable
            .Range(1, used.Count + 100)
            .Select(attempt => TrialSeed.Of(number, identity, 0, 0, attempt) % SeedsBelow)
            .First(seed => !used.Contains(seed));
}
