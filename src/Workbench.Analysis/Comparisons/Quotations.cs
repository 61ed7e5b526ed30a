using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>A published mean on a problem that has runs.</summary>
/// <param name="Source">As it was published.</param>
/// <param name="Problem">The problem.</param>
/// <param name="Loss">The mean on the scale of the runs' losses; null if it cannot be put there.</param>
internal sealed record Quotation(QuotedMean Source, ProblemAnalysis Problem, double? Loss)
{
    /// <summary>Of Welch's test against the reference; null where either side lacks a deviation or its runs.</summary>
    public double? P { get; init; }
    public double? CorrectedP { get; init; }

    /// <summary>How the published mean fares against the reference.</summary>
    public Verdict? Verdict { get; init; }
}

/// <summary>Tests published means against the reference algorithm. They take part in nothing else.</summary>
internal sealed class Quotations
{
    private readonly Dictionary<(string, ProblemAnalysis), Quotation> byPlace;
    private readonly string reference;
    private readonly TestRules rules;

    public Quotations(Experiment experiment, IReadOnlyList<ProblemAnalysis> problems, string reference, TestRules rules)
    {
        this.reference = reference;
        this.rules = rules;
        var meansOn = (experiment.Quoted ?? []).ToLookup(mean => (mean.Objective, mean.Dimension));
        var untested = problems.SelectMany(
            problem => meansOn[(problem.Record.Objective, problem.Record.Dimension)],
            (problem, mean) => new Quotation(mean, problem, LossOf(mean, problem.Scoring))
        );
        All =
        [
            .. untested
                .GroupBy(quotation => (quotation.Source.Algorithm, quotation.Source.Dimension))
                .SelectMany(Tested),
        ];
        byPlace = All.ToDictionary(quotation => (quotation.Source.Algorithm, quotation.Problem));
    }

    public IReadOnlyList<Quotation> All { get; }

    public Quotation? Find(string algorithm, ProblemAnalysis problem) =>
        byPlace.GetValueOrDefault((algorithm, problem));

    public IEnumerable<Quotation> In(Scope scope) => All.Where(quotation => scope.Problems.Contains(quotation.Problem));

    /// <summary>What the sign beside it shows: the candidate against it, or else it against the baseline.</summary>
    public Verdict? SignOf(Quotation quotation) =>
        rules.Candidate is null ? quotation.Verdict : quotation.Verdict?.Reversed();

    /// <summary>Of an algorithm's signs.</summary>
    public Tally TallyOf(string algorithm, Scope scope)
    {
        var signs = In(scope).Where(quotation => quotation.Source.Algorithm == algorithm).Select(SignOf).ToList();
        return new Tally(Count(Verdict.Better), Count(Verdict.Same), Count(Verdict.Worse));

        int Count(Verdict verdict) => signs.Count(sign => sign == verdict);
    }

    private static double? LossOf(QuotedMean mean, Scoring scoring)
    {
        if (mean.IsError)
            return scoring.UsesErrors && mean.Mean >= -scoring.Precision ? scoring.Floored(mean.Mean) : null;
        var sign = scoring.Problem.Maximize ? -1 : 1;
        if (!scoring.UsesErrors)
            return sign * mean.Mean;
        if (scoring.Problem.Instances.Select(instance => instance.Optimum).Distinct().ToList() is not [{ } optimum])
            return null;
        var error = sign * (mean.Mean - optimum);
        return error >= -mean.Resolution - scoring.Precision ? scoring.Floored(error) : null;
    }

    // One algorithm's tests in one dimension are a family, as those of runs are.
    private IEnumerable<Quotation> Tested(IEnumerable<Quotation> family)
    {
        var all = family.Select(quotation => quotation with { P = POf(quotation) }).ToList();
        var p = all.Select(quotation => quotation.P).OfType<double>().ToList();
        var corrected = new Queue<double>(rules.Correction == Correction.Holm ? Significance.Holm(p) : p);
        return all.ConvertAll(quotation => quotation.P is null ? quotation : Judged(quotation, corrected.Dequeue()));
    }

    private double? POf(Quotation quotation)
    {
        if (quotation is not { Loss: { } loss, Source: { Deviation: { } deviation, Runs: > 1 and { } runs } })
            return null;
        if (
            quotation.Problem.Find(reference)
            is not { AllFeasible: true, Mean: { } mean, StandardDeviation: { } own } sample
        )
            return null;
        return WelchTest.P(new(loss, deviation, runs), new(mean, own, sample.Runs));
    }

    // A paper's 3.00e2 does not beat 300.4, however small the deviations are.
    private Quotation Judged(Quotation quotation, double p)
    {
        var advantage = quotation.Problem[reference].Mean!.Value - quotation.Loss!.Value;
        var isRounding = Math.Abs(advantage) <= quotation.Source.Resolution;
        return quotation with
        {
            CorrectedP = p,
            Verdict = Significance.Judge(p, isRounding ? 0 : advantage, rules.Alpha),
        };
    }
}
