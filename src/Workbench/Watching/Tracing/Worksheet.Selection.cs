using Workbench.Sdk;
using Workbench.Sdk.Narration;

namespace Workbench.Watching.Tracing;

// The steps that choose mates and survivors.
internal sealed partial class Worksheet
{
    private readonly SortedDictionary<int, (double[] X, Fitness Fitness)> personalBests = [];
    private Wheel? wheel;
    private int seeker = -1;

    /// <summary>By row, as this generation's contests have left them. Empty unless the algorithm is a swarm.</summary>
    public IReadOnlyDictionary<int, (double[] X, Fitness Fitness)> PersonalBests => personalBests;

    private bool WheelIsOfMembers => wheel?.Weights.Length == pointNames.Population.Count;

    private void LayOut(Wheel step)
    {
        wheel = step;
        seeker = step.Except;
        var passage = Begin();
        passage.HasWheel = true;
        passage.HasMate = WheelIsOfMembers && seeker >= 0 && seeker < step.Weights.Length;
        passage.Title = passage.HasMate
            ? "Member " + Introduced(Operand.Of(pointNames.Population[seeker]))
            : "Roulette";
        passage.Add("roulette", arithmetic.Of(step, WheelIsOfMembers ? pointNames.Population : null));
    }

    private void Spin(Spun step)
    {
        var passage = Current is { HasPoints: false } open ? open : Begin();
        passage.Spins++;
        var drawn = WheelIsOfMembers ? PointNames.Member(step.Index) : "option " + Notation.Ordinal(step.Index);
        passage.Add(passage.HasMate ? "mate" : "spin", $"the draw {write.Number(step.Pointer)} falls on {drawn}");
    }

    private void Decide(Contest contest)
    {
        var draft = Current is { HasMate: true } ? null : DraftOf(contest.Challenger);
        if (draft?.Passage.Ending is { } ending && ending.Holder.Place == contest.Holder.Place)
            return;
        draft ??= Resume(contest.Challenger);
        var (name, _, passage) = draft;
        if (
            draft.Evaluation is null
            && unexplained.FindLastIndex(evaluation => pointNames.Shows(draft.Values, evaluation.X))
                is >= 0
                    and var index
        )
        {
            Evaluate(draft, unexplained[index]);
            unexplained.RemoveAt(index);
        }
        if (draft.Evaluation is null && contest.ChallengerFitness == Fitness.Worst && !passage.HasMate)
            passage.Add("evaluation", "none: the run has stopped");
        if (passage.HasMate && !passage.Has(Mutation))
            passage.Add(Mutation, "none this time");

        // A point that was never evaluated must not claim a later evaluation at the same place.
        unevaluated.RemoveAll(other => other.Passage == passage);
        passage.Ending = contest;
        var holder = pointNames.NameOf(contest.Holder);
        var isPersonal = ReferenceEquals(contest.Holder.Storage, pointNames.PersonalBests);
        if (passage.Title is null || passage.IsTitledAfterPoint)
            passage.Title =
                $"Target {holder} = {write.Point(contest.Holder.Values)}, f = {write.Judged(contest.HolderFitness)}";
        passage.Add(
            isPersonal ? "memory"
                : passage.HasMate ? "acceptance"
                : "selection",
            $"{arithmetic.Reason(contest, name, holder)}, "
                + $"so {(contest.Won ? $"{name} replaces {holder}" : $"{holder} stays")}"
        );
        if (isPersonal)
        {
            personalBests[contest.Holder.Row] = contest.Won
                ? (contest.Challenger.Values, contest.ChallengerFitness)
                : (contest.Holder.Values, contest.HolderFitness);
        }
    }

    private void Decide(Pooled pool)
    {
        // Trials go first on ties, and each point survives once.
        var pooled = pool
            .Trials.Select(trial => (trial.Values, Name: "trial " + Notation.Ordinal(trial.Row)))
            .Concat(pool.Parents.Select(parent => (parent.Values, Name: PointNames.Member(parent.Row))))
            .ToList();
        var passage = Begin();
        passage.Title = "The best of the parents and the trials together survive";
        passage.HasPoints = true;
        foreach (var survivor in pool.Survivors)
        {
            var source = pooled.FindIndex(entry => entry.Values.SequenceEqual(survivor.Values));
            passage.Add(
                "selection",
                $"new {PointNames.Member(survivor.Row)} = {pooled[source].Name} = {write.Point(survivor.Values)}"
            );
            pooled.RemoveAt(source);
        }
    }

    private static void NoteNoCrossover(Passage passage)
    {
        if (passage.HasMate && !passage.Has(Crossover))
            passage.Add(Crossover, "none this time");
    }
}
