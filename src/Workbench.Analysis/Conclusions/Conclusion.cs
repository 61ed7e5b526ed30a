using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Conclusions;

/// <summary>What the tests of a contest allow us to claim about its subject.</summary>
internal sealed class Conclusion
{
    private Conclusion(Contest contest, Ranking ranking, PairwiseTests pairs)
    {
        Contest = contest;
        Ranking = ranking;
        Pairs = pairs;
        var chosen = pairs.Candidate ?? ranking.Order.FirstOrDefault(label => label == contest.Rules.Baseline);
        IsChosen = chosen is not null;
        Subject = chosen ?? ranking.Order[0];
        Rivals = [.. ranking.Order.Where(label => label != Subject)];
    }

    public Contest Contest { get; }
    public Ranking Ranking { get; }
    public PairwiseTests Pairs { get; }

    /// <summary>The candidate, or else a baseline that the user chose, or else the leader.</summary>
    public string Subject { get; }

    /// <summary>Whether the user chose the subject, and not the results.</summary>
    public bool IsChosen { get; }

    public bool IsAboutCandidate => Pairs.Candidate is not null;

    /// <summary>All but the subject, best first.</summary>
    public IReadOnlyList<string> Rivals { get; }

    /// <summary>Those that the subject beats across the problems, or on the only one.</summary>
    public IReadOnlyList<string> Beaten =>
        field ??= [.. Rivals.Where(rival => Pairs[Subject, rival].Verdict == Verdict.Better)];

    public IReadOnlyList<string> Victors =>
        field ??= [.. Rivals.Where(rival => Pairs[Subject, rival].Verdict == Verdict.Worse)];

    /// <summary>
    /// Those of the rest that differ from the subject on single problems, more than chance would have it.
    /// </summary>
    public IReadOnlyList<string> Counted => field ??= [.. Rivals.Where(rival => CountsHold(Subject, rival))];

    public IReadOnlyList<string> Level => field ??= [.. Rivals.Except(Beaten).Except(Victors).Except(Counted)];

    public bool FindsDifference => Level.Count < Rivals.Count;

    /// <summary>Null unless at least two algorithms are ranked.</summary>
    public static Conclusion? Of(Contest contest) =>
        contest is { Ranking: { Order.Count: > 1 } ranking, Pairs: { } pairs }
            ? new Conclusion(contest, ranking, pairs)
            : null;

    /// <summary>From the subject's side.</summary>
    public Tally TallyAgainst(string rival) => Contest.TallyOf(Subject, rival);

    /// <summary>Whether a test of the subject on a single problem had the runs to succeed.</summary>
    public bool CanCount(string rival) => !Pairs.UsesRuns && Contest.Duel(Subject, rival)!.CanReject;

    /// <summary>
    /// Whether the one is significantly the better: across the problems, or on some and worse on none.
    /// </summary>
    public bool Beats(string algorithm, string rival) =>
        Ranking.Has(algorithm)
        && Ranking.Has(rival)
        && (
            Pairs[algorithm, rival].Verdict == Verdict.Better
            || (CountsHold(algorithm, rival) && Contest.TallyOf(algorithm, rival).Losses == 0)
        );

    /// <summary>The problems on which the subject is significantly worse than some rivals, with those rivals.</summary>
    public IEnumerable<(ProblemAnalysis Problem, IReadOnlyList<string> Victors)> Losses()
    {
        var duels = Rivals.Select(rival => Contest.Duel(Subject, rival)!).ToList();
        foreach (var problem in Contest.Problems)
        {
            var lost = duels.FindAll(duel => duel.On(problem)?.Verdict == Verdict.Worse);
            if (lost.Count > 0)
                yield return (problem, lost.ConvertAll(duel => duel.Rival));
        }
    }

    // A count is corrected over problems only. Among many rivals, some would win by chance.
    private bool CountsHold(string algorithm, string rival) =>
        !Pairs.UsesRuns
        && Pairs[algorithm, rival].Verdict == Verdict.Same
        && Contest.Duel(algorithm, rival) is { Tally.IsLevel: false } duel
        && Pairs.FamilySize * duel.CombinedP < Contest.Rules.Alpha;
}
