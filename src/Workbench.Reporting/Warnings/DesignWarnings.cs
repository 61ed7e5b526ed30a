using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

/// <summary>Warnings about what the experiment, as it was set up, can and cannot show.</summary>
internal sealed class DesignWarnings(ExperimentAnalysis analysis, PrintedNames names)
{
    public IEnumerable<Warning?> All() =>
        [
            Unfaithful(),
            Clipped(),
            TooFewRuns(),
            TooFewProblems(),
            Gaps(),
            NoCandidate(),
            NoBaseline(),
            UnequalRuns(),
            Centred(),
            Biased(),
        ];

    private IEnumerable<AlgorithmRecord> WithoutForms() =>
        analysis.Experiment.Algorithms.Where(algorithm => algorithm.Ablated is null);

    private Warning? Unfaithful()
    {
        var loose = WithoutForms()
            .Where(algorithm => algorithm.Fidelity is AlgorithmFidelity.Reconstruction or AlgorithmFidelity.Adaptation)
            .ToList();
        if (loose.Count == 0)
            return null;
        var isCrowd = loose.Count > 4 || (loose.Count > 1 && analysis.Algorithms.Count > 8);
        var named = isCrowd ? [] : loose.ConvertAll(algorithm => algorithm.Label);
        var text = loose switch
        {
            [var one] => $"{names[one.Label]} is "
                + (one.Fidelity == AlgorithmFidelity.Adaptation ? "an adaptation" : "a reconstruction")
                + ": its results are not those of the published algorithm.",
            _ => (named.Count > 0 ? List(names.Of(named)) : $"{loose.Count} algorithms, which the set-up lists,")
                + " are reconstructions or adaptations: their results are not those of the published algorithms.",
        };
        return new Warning(WarningKind.NotThePublishedAlgorithm, Severity.Caution, Subject.Of(named), text);
    }

    private Warning? Clipped()
    {
        var clipped = WithoutForms().Where(ProgramSettings.Clips).Select(one => one.Label).ToList();
        if (clipped.Count == 0)
            return null;
        var text =
            $"Any point that {List(names.Of(clipped))} asked for outside the box was clipped to the box and "
            + $"evaluated there "
            + "(outside: clip). That bound handling is not the algorithm’s own, and it favours optima on the bounds.";
        return new Warning(WarningKind.ClippedPoints, Severity.Caution, Subject.Of(clipped), text);
    }

    private Warning? TooFewRuns()
    {
        List<Duel> weak = [];
        foreach (var scope in analysis.Dimensions)
        {
            var duels = scope.Algorithms.Select(label => analysis.SignsOf(label, scope.Leading)).OfType<Duel>();
            weak.AddRange(duels.Where(duel => !duel.CanReject));
        }
        if (weak.Count == 0)
            return null;
        var family = weak.Max(duel => duel.FamilySize);
        var example = weak[0].Comparisons[0].Problem;
        var runs = example[weak[0].Algorithm].Runs;
        var rivalRuns = example[weak[0].Rival].Runs;
        var sizes = runs == rivalRuns ? $"{runs} a side" : $"{runs} against {rivalRuns}";
        var needs = family > 1 ? $"With {family} problems in a dimension it takes" : "It takes";
        var text =
            $"Too few runs: with {sizes}, a test on a single problem cannot reach significance. "
            + $"{needs} at least {RankSumTest.RunsNeeded(family, analysis.Rules.Alpha)} runs a side.";
        return new Warning(WarningKind.TooFewRuns, Severity.Caution, Subject.Experiment, text);
    }

    private Warning? TooFewProblems()
    {
        if (analysis.Overall.Leading is not { Ranking: { } ranking, Pairs: { UsesRuns: false, Powerless: true } pairs })
            return null;
        var noun = ranking.Rows.Count < ranking.Problems.Count ? "function" : "problem";
        var all = Count(ranking.Objectives.Count, noun);
        if (pairs.Available == 0)
            return null;
        var given = pairs.Available < ranking.Objectives.Count ? $"at most {pairs.Available} of {all} not tied" : all;
        var withCandidate = SignedRankTest.PairsNeeded(ranking.Order.Count - 1, analysis.Rules.Alpha);
        var advice = withCandidate < pairs.Needed ? $", or {withCandidate} if the manifest names a candidate" : "";
        var text =
            $"Too few problems: with {given}, a test across them cannot reach significance. "
            + $"With {Count(ranking.Order.Count, "algorithm")} it takes at least {pairs.Needed}{advice}.";
        return new Warning(WarningKind.TooFewProblems, Severity.Hint, Subject.Experiment, text);
    }

    private Warning? Gaps()
    {
        var unranked = analysis.Problems.Except(analysis.Overall.Leading.Ranking?.Problems ?? []).ToList();
        if (unranked.Count == 0)
            return null;
        var absent = analysis
            .Algorithms.Where(label => unranked.Exists(problem => problem.Find(label) is null))
            .ToList();
        var text =
            $"The ranking leaves out {names.Listed(analysis, unranked)}, for want of runs of {List(names.Of(absent))}.";
        return new Warning(WarningKind.UnrankedProblems, Severity.Caution, new Subject(absent, unranked), text);
    }

    private Warning? NoCandidate()
    {
        if (analysis is not { Experiment.Candidate: { } candidate, Rules.Candidate: null })
            return null;
        var text = $"The candidate, {names[candidate]}, has no runs, so the report compares the others.";
        return new Warning(WarningKind.NoCandidate, Severity.Grave, Subject.Experiment, text);
    }

    private Warning? NoBaseline()
    {
        var reference = analysis.Reference;
        var without = analysis.Dimensions.Where(scope => !scope.Algorithms.Contains(reference)).ToList();
        if (without.Count == 0)
            return null;
        var text =
            $"The {(analysis.Rules.Candidate is null ? "baseline" : "candidate")}, {names[reference]}, has no runs in "
            + $"{List(without.Select(scope => scope.Title))}, so nothing is tested against it there.";
        return new Warning(WarningKind.NoBaseline, Severity.Caution, Subject.Of([reference]), text);
    }

    private Warning? UnequalRuns()
    {
        var uneven = analysis.Problems.Where(at => at.Samples.DistinctBy(sample => sample.Runs).Count() > 1).ToList();
        if (uneven.Count == 0)
            return null;
        var runs = uneven.SelectMany(problem => problem.Samples, (_, sample) => (long)sample.Runs);
        var text =
            $"The algorithms have unequal numbers of runs ({Range(runs)}) on {Count(uneven.Count, "problem")}. "
            + "The tests allow for that, but best and worst scores are not comparable.";
        return new Warning(WarningKind.UnequalRuns, Severity.Caution, Subject.Of(uneven), text);
    }

    private Warning? Centred()
    {
        var centred = analysis.Problems.Count(problem => problem.Record.OptimumAtCentre);
        var all = analysis.Problems.Count;
        if (2 * centred <= all)
            return null;
        var share = centred == all ? "Every optimum lies" : $"On {centred} of {all} problems the optimum lies";
        var text =
            $"{share} at the centre of its box, which flatters algorithms that drift to the centre. "
            + "Shifted functions are a fairer test.";
        return new Warning(WarningKind.CentredOptima, Severity.Caution, Subject.Experiment, text);
    }

    private Warning? Biased()
    {
        var problems = analysis.Problems.Where(problem => problem.Record.OptimumAtOrigin).ToList();
        var racing = WithoutForms().Where(algorithm => analysis.Algorithms.Contains(algorithm.Label)).ToList();
        var biased = racing.FindAll(algorithm => algorithm.DrawnToOrigin).ConvertAll(algorithm => algorithm.Label);
        var own = racing
            .FindAll(algorithm => algorithm is { Conduct: not null, DrawnToOrigin: false })
            .ConvertAll(algorithm => algorithm.Label);
        if (problems.Count == 0 || biased.Count + own.Count == 0 || racing.Count < 2)
            return null;

        var leader = analysis.Overall.Leading.Ranking?.Order is [var first, ..] ? first : null;
        var leads = leader is not null && biased.Contains(leader);
        var text = $"The optimum lies at the origin on {names.Listed(analysis, problems)}.";
        if (biased.Count > 0)
            text +=
                $" {List(names.Of(biased), 12)} {(biased.Count == 1 ? "is" : "are")} drawn to the origin, and "
                + $"so flattered there{(leads ? $"; {names[leader!]} leads" : "")}. Compare on shifted functions.";
        if (own.Count > 0)
            text +=
                $" To test {List(names.Of(own))} for {(biased.Count > 0 ? "that bias" : "a bias towards it")}, "
                + $"use ‘workbench check’.";
        return new Warning(
            WarningKind.DrawnToOrigin,
            leads ? Severity.Caution : Severity.Hint,
            new Subject(biased, problems),
            text
        );
    }
}
