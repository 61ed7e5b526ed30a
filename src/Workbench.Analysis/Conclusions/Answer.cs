using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Speed;

namespace Workbench.Analysis.Conclusions;

/// <summary>What became of the algorithms' budgets in an answer.</summary>
internal enum Footing
{
    Equal,

    /// <summary>They were unequal, but no winner had the larger.</summary>
    SmallerWins,

    /// <summary>The runs were cut to equal evaluations.</summary>
    Cut,

    /// <summary>They were unequal, and could not be cut. No winner may be named.</summary>
    Unfair,
}

/// <summary>The answer to an experiment's question: all that its headline may claim.</summary>
/// <param name="Analysis">Of the runs that it rests on, which may have been cut.</param>
/// <param name="Main">In the leading order, over all problems.</param>
/// <param name="Footing">Whether the budgets were equal.</param>
/// <param name="Gaps">Where they were not.</param>
internal sealed record Answer(
    ExperimentAnalysis Analysis,
    Conclusion Main,
    Footing Footing,
    IReadOnlyList<BudgetGap> Gaps
)
{
    /// <summary>Null unless at least two algorithms are ranked over all problems.</summary>
    public static Answer? Of(ExperimentAnalysis analysis)
    {
        if (Conclusion.Of(analysis.Overall.Leading) is not { } main)
            return null;
        var gaps = BudgetGap.In(main.Ranking.Problems.Where(problem => !problem.SharesBudget));
        if (gaps.Count == 0)
            return new(analysis, main, Footing.Equal, gaps);
        if (Stands(main, gaps))
            return new(analysis, main, Footing.SmallerWins, gaps);
        return EqualEvaluations.Of(analysis, gaps) is { } cut
            ? new(cut, Conclusion.Of(cut.Overall.Leading)!, Footing.Cut, gaps)
            : new(analysis, main, Footing.Unfair, gaps);
    }

    /// <summary>Of the subject over a rival; null if no problem has one.</summary>
    public Speedup? SpeedupOver(string rival) => Analysis.SpeedupOver(rival, Main);

    /// <summary>The rival that is clearly the faster by the most; null if none is.</summary>
    public string? FastestRival() => Analysis.FastestRival(Main);

    private static bool Stands(Conclusion main, List<BudgetGap> gaps)
    {
        return main.FindsDifference
            && main.Rivals.All(rival => HasWon(rival) ? !HadMore(rival, main.Subject) : !HadMore(main.Subject, rival));

        bool HasWon(string rival) => main.Beats(rival, main.Subject);
        bool HadMore(string algorithm, string rival) =>
            gaps.Exists(gap => BudgetGap.Lies(gap.Problem[rival], gap.Problem[algorithm]));
    }
}

internal static class SubjectSpeedups
{
    /// <summary>Of a conclusion's subject, on the problems that it ranks; null if none of them has one.</summary>
    public static Speedup? SpeedupOver(this ExperimentAnalysis analysis, string rival, Conclusion conclusion)
    {
        analysis.Speedups.Prepare(conclusion.Subject, conclusion.Rivals, conclusion.Ranking.Problems);
        return analysis.Speedups.Of(conclusion.Subject, rival, conclusion.Ranking.Problems);
    }

    /// <summary>The rival that is clearly faster than a conclusion's subject by the most; null if none is.</summary>
    public static string? FastestRival(this ExperimentAnalysis analysis, Conclusion conclusion) =>
        conclusion
            .Rivals.Select(rival => (Rival: rival, Speedup: analysis.SpeedupOver(rival, conclusion)))
            .OrderBy(each => each.Speedup?.Factor)
            .FirstOrDefault(each => each.Speedup is { Factor: < 1, IsClear: true })
            .Rival;
}
