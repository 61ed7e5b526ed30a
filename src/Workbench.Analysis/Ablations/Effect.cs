using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Ablations;

/// <summary>What counts as one piece of evidence in a test.</summary>
internal enum EvidenceUnit
{
    /// <summary>A signed-rank test, which speaks of problems like these.</summary>
    Objectives,

    /// <summary>Van Elteren's test, which speaks only of these very problems.</summary>
    Runs,
}

/// <summary>How a full algorithm fares against one of its forms on some problems.</summary>
/// <param name="Unit">What was tested and resampled.</param>
/// <param name="A12">The chance that a run of the full algorithm is the better.</param>
/// <param name="Interval">From resampling the units; null if they are too few.</param>
/// <param name="P">Before correction.</param>
/// <param name="Advantage">Positive if the test's ranks favour the full algorithm.</param>
internal sealed record Effect(EvidenceUnit Unit, double A12, Interval<double>? Interval, double P, double Advantage)
{
    public double PHolm { get; private init; }

    /// <summary>From the full algorithm's side, so <see cref="Verdict.Better"/> means that the part helps.</summary>
    public Verdict Verdict { get; private init; }

    /// <summary>A function that is several problems counts once, with its A12 averaged over them.</summary>
    public static Effect OverObjectives(string full, string form, IEnumerable<ProblemAnalysis> problems, RunOrder order)
    {
        var objectives = problems.GroupBy(problem => problem.Function);
        var shares = objectives.Select(own => own.Average(problem => problem.In(order).A12(full, form))).ToList();
        var test = SignedRankTest.Of(shares.Select(share => Rounding.Share(share - 0.5)));
        var a12 = Rounding.Share(shares.Average());
        return new Effect(EvidenceUnit.Objectives, a12, Bootstrap.Mean(shares), test.P, test.Positive - test.Negative);
    }

    /// <summary>Runs meet only those on their own problem.</summary>
    public static Effect OverRuns(string full, string form, IEnumerable<ProblemAnalysis> problems, RunOrder order)
    {
        var strata = problems.SelectMany(problem => problem.In(order).Strata(full, form)).ToList();
        var (p, a12) = OrderedRuns.Test(strata);
        return new Effect(EvidenceUnit.Runs, Rounding.Share(a12), Bootstrap.A12(strata), p, Rounding.Share(a12 - 0.5));
    }

    /// <summary>The effects with their verdicts, as one family for Holm's correction.</summary>
    public static List<Effect> Judged(IReadOnlyList<Effect> family, double alpha)
    {
        var holm = Significance.Holm([.. family.Select(effect => effect.P)]);
        return [.. family.Zip(holm, WithVerdict)];

        Effect WithVerdict(Effect effect, double p) =>
            effect with
            {
                PHolm = p,
                Verdict = Significance.Judge(p, effect.Advantage, alpha),
            };
    }
}
