using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>
/// The statistics of how an experiment's runs ended. Of the traces it reads only when runs were solved.
/// Ablated forms are left out of its problems and scopes, so that they change no rank and no test.
/// </summary>
internal sealed class ExperimentAnalysis
{
    private readonly Dictionary<int, Scope> byDimension;
    private readonly HashSet<string> leftOut;

    private ExperimentAnalysis(ResultSet results, HashSet<string> leftOut)
    {
        Results = results;
        this.leftOut = leftOut;
        var trials = results.Trials.Where(trial => !leftOut.Contains(trial.Slot.Algorithm)).ToList();
        CoarseAlgorithms = PrintedDigits.Of(results);
        var trialsOf = trials.ToLookup(trial => (trial.Slot.Objective, trial.Slot.Dimension));
        var run = Experiment.Problems.Where(problem => trialsOf.Contains((problem.Objective, problem.Dimension)));
        Problems = [.. run.Select(Analyse)];

        var present = trials.Select(trial => trial.Slot.Algorithm).ToHashSet();
        Algorithms = [.. Experiment.Algorithms.Select(algorithm => algorithm.Label).Where(present.Contains)];
        Rules = TestRules.Of(Experiment, Algorithms);

        var dimensions = Problems.GroupBy(problem => problem.Record.Dimension);
        Dimensions = [.. dimensions.Select(problems => new Scope([.. problems], Experiment, Rules))];
        byDimension = Dimensions.ToDictionary(scope => scope.Dimension!.Value);
        Overall = Dimensions is [var only] ? only : new Scope(Problems, Experiment, Rules);

        ProblemAnalysis Analyse(ProblemRecord problem) =>
            new(problem, trialsOf[(problem.Objective, problem.Dimension)], results, CoarseAlgorithms);
    }

    /// <summary>With the trials of the ablated forms.</summary>
    public ResultSet Results { get; }

    /// <summary>The analysis in which ablated forms are algorithms like any other.</summary>
    public ExperimentAnalysis WithForms => field ??= leftOut.Count == 0 ? this : new(Results, []);

    public Experiment Experiment => Results.Experiment;
    public TestRules Rules { get; }

    /// <summary>The labels of the algorithms that have runs, in manifest order.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>See <see cref="PrintedDigits"/>.</summary>
    public IReadOnlyDictionary<string, int> CoarseAlgorithms { get; }

    /// <summary>Those that have runs, in manifest order.</summary>
    public IReadOnlyList<ProblemAnalysis> Problems { get; }

    public IReadOnlyList<Scope> Dimensions { get; }

    /// <summary>All problems. Where they have one dimension, it is that dimension's scope.</summary>
    public Scope Overall { get; }

    /// <summary>
    /// The scopes in which to show each problem once: the dimensions if they compare the same objectives, else
    /// <see cref="Overall"/>, since designs that each have their own dimension are one comparison.
    /// </summary>
    public IReadOnlyList<Scope> Parts => Overall.RepeatsObjectives || Problems.Count == 0 ? Dimensions : [Overall];

    /// <summary>
    /// The label of the algorithm that signs compare all others with: the candidate, or else the baseline.
    /// </summary>
    public string Reference => Rules.Candidate ?? Experiment.Baseline;

    public Quotations Quotations => field ??= new(Experiment, Problems, Reference, Rules);

    public static ExperimentAnalysis Of(ResultSet results)
    {
        var experiment = results.Experiment;
        var forms = experiment.Algorithms.Where(algorithm => algorithm.Ablated is not null).Select(form => form.Label);
        // A form that the user asks about is ranked.
        return new(results, [.. forms.Where(label => label != experiment.Baseline && label != experiment.Candidate)]);
    }

    public Scope DimensionOf(ProblemAnalysis problem) => byDimension[problem.Record.Dimension];

    /// <summary>Null for the baseline, and where either has no runs.</summary>
    public Comparison? AgainstBaseline(string algorithm, ProblemAnalysis problem, RunOrder order) =>
        DimensionOf(problem)[order].Duel(algorithm, Experiment.Baseline)?.On(problem);

    /// <summary>
    /// What the signs beside an algorithm show: the candidate against it, or else it against the baseline.
    /// </summary>
    public Duel? SignsOf(string algorithm, Contest contest) =>
        Rules.Candidate is { } candidate
            ? contest.Duel(candidate, algorithm)
            : contest.Duel(algorithm, Experiment.Baseline);

    public Comparison? SignOf(string algorithm, ProblemAnalysis problem, RunOrder order) =>
        SignsOf(algorithm, DimensionOf(problem)[order])?.On(problem);
}
