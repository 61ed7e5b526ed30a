using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Conclusions;

/// <summary>A significant result in the order that does not lead, which the leading order does not give.</summary>
/// <param name="Order">The order that gives it.</param>
/// <param name="Winner">The algorithm that it favours.</param>
/// <param name="Losers">Those that the winner beats in it, and not in the leading order.</param>
/// <param name="IsReversal">Whether they all beat the winner in the leading order.</param>
/// <param name="Counts">Set where it rests on the tests on single problems, against the one loser.</param>
internal sealed record SecondOpinion(
    RunOrder Order,
    string Winner,
    IReadOnlyList<string> Losers,
    bool IsReversal,
    Tally? Counts
);

/// <summary>An algorithm that is significantly better than a rival in some dimensions, and worse in others.</summary>
internal sealed record Reversal(string Algorithm, string Rival, IReadOnlyList<Scope> Won, IReadOnlyList<Scope> Lost);

/// <summary>The answer to an experiment's question: all that its headline may claim.</summary>
/// <param name="Main">In the leading order, over all dimensions.</param>
/// <param name="SecondOpinion">From the other order.</param>
/// <param name="Reversal">Where the answer depends on the dimension.</param>
internal sealed record Answer(Conclusion Main, SecondOpinion? SecondOpinion, Reversal? Reversal)
{
    /// <summary>Null unless at least two algorithms are ranked over all dimensions.</summary>
    public static Answer? Of(ExperimentAnalysis analysis)
    {
        if (Conclusion.Of(analysis.Overall.Leading) is not { } main)
            return null;
        var other = analysis.Overall.OrdersDiffer ? Conclusion.Of(analysis.Overall.Other) : null;
        return new Answer(main, other is null ? null : SecondOpinionOf(main, other), ReversalOf(analysis, main));
    }

    private static SecondOpinion? SecondOpinionOf(Conclusion main, Conclusion other)
    {
        // What speaks against the subject comes first, then what speaks for it, then what sets its equals apart.
        var order = other.Ranking.Order;
        IEnumerable<(string Winner, IEnumerable<string> Among)> searches =
        [
            .. order.Select(label => (label, (IEnumerable<string>)[main.Subject])),
            (main.Subject, order),
            .. order.Where(_ => !main.IsAboutCandidate).Select(label => (label, main.Front.AsEnumerable())),
        ];
        foreach (var (winner, among) in searches)
        {
            var losers = among.Where(loser => IsNews(winner, loser)).ToList();
            if (losers.Count == 0)
                continue;
            if (other.Evidence == Evidence.ProblemByProblem)
            {
                var counts = other.Contest.TallyOf(winner, losers[0]);
                return new SecondOpinion(other.Contest.Order, winner, losers[..1], IsReversal: false, counts);
            }
            var reversed = losers.FindAll(loser => main.Beats(loser, winner));
            var isReversal = reversed.Count > 0 && main.Evidence != Evidence.ProblemByProblem;
            return new SecondOpinion(other.Contest.Order, winner, isReversal ? reversed : losers, isReversal, null);
        }
        return null;

        bool IsNews(string winner, string loser)
        {
            if (winner == loser || !other.Beats(winner, loser) || main.Beats(winner, loser))
                return false;
            // A mixed count is no answer, and one that the leading order has too is no other answer.
            return other.Evidence != Evidence.ProblemByProblem
                || other.Contest.TallyOf(winner, loser) is var counts
                    && counts.Wins > Math.Max(counts.Losses, main.Contest.TallyOf(winner, loser).Wins);
        }
    }

    private static Reversal? ReversalOf(ExperimentAnalysis analysis, Conclusion main)
    {
        if (!analysis.Overall.RepeatsObjectives)
            return null;
        var ranked = analysis.Dimensions.Where(scope => scope.Leading.Ranking is not null).ToList();
        var leaders = ranked.Where(_ => !main.IsAboutCandidate).Select(scope => scope.Leading.Ranking!.Order[0]);
        foreach (var algorithm in leaders.Prepend(main.Subject).Distinct())
        {
            foreach (var rival in main.Ranking.Order.Where(label => label != algorithm))
            {
                var won = ranked.FindAll(scope => VerdictIn(scope, algorithm, rival) == Verdict.Better);
                var lost = ranked.FindAll(scope => VerdictIn(scope, algorithm, rival) == Verdict.Worse);
                if (won.Count > 0 && lost.Count > 0)
                    return new Reversal(algorithm, rival, won, lost);
            }
        }
        return null;
    }

    private static Verdict VerdictIn(Scope scope, string algorithm, string rival) =>
        scope.Leading is { Ranking: { } ranking, Pairs: { } pairs } && ranking.Has(algorithm) && ranking.Has(rival)
            ? pairs[algorithm, rival].Verdict
            : Verdict.Same;
}
